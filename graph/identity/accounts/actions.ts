import { requestRule } from '../../../core/access/requests/ask.ts';
import { recoveryRule } from '../../../core/credentials/recovery/issue.ts';
import { enrolmentRule } from '../../../core/credentials/second-factor/enrolment.ts';
import { unlockRule } from '../../../core/credentials/sign-in/unlock.ts';
import { blockRule } from '../../../core/enforcement/holds/compromise.ts';
import { releaseRule, suspendRule } from '../../../core/enforcement/holds/suspension.ts';
import type { Account } from '../../../core/identity/accounts/account.ts';
import { revealCpfRule } from '../../../core/identity/accounts/cpf.ts';
import { isOffered, type AccountRule } from '../../../core/identity/accounts/rule.ts';
import { grantRoleRule } from '../../../core/identity/roles/manage.ts';
import { timelineRule } from '../../../core/oversight/trail/trail.ts';
import type { Actor } from '../../../core/platform/permissions/actor.ts';
import { activationRule } from '../../../core/workforce/contracts/activation.ts';
import { attachRule } from '../../../core/workforce/contracts/engage.ts';
import { noticeRule } from '../../../core/workforce/departures/notify.ts';
import { rotationRule } from '../../../core/workforce/technical-accounts/rotate.ts';
import { technicalRule } from '../../../core/workforce/technical-accounts/save.ts';
import { transferRule } from '../../../core/workforce/transfers/move.ts';
import type { AccountAction } from '../../resolvers.generated.ts';

const RULES: Record<AccountAction, AccountRule> = {
  BLOCK: blockRule,
  SUSPEND: suspendRule,
  RELEASE_SUSPENSION: releaseRule,
  UNLOCK: unlockRule,
  ISSUE_RECOVERY_CODE: recoveryRule,
  ISSUE_ENROLMENT_CODE: enrolmentRule,
  GRANT_ROLE: grantRoleRule,
  REVEAL_CPF: revealCpfRule,
  READ_TIMELINE: timelineRule,
  ATTACH_TO_CONTRACT: attachRule,
  ISSUE_ACTIVATION_CODE: activationRule,
  REQUEST_TRANSFER: transferRule,
  NOTIFY_DEPARTURE: noticeRule,
  REQUEST_ACCESS: requestRule,
  EDIT_TECHNICAL: technicalRule,
  ROTATE_SECRET: rotationRule,
};

export function actionsOn(account: Account, actor: Actor): AccountAction[] {
  const actions = Object.keys(RULES) as AccountAction[];
  return actions.filter((action) => isOffered(RULES[action], account, actor));
}
