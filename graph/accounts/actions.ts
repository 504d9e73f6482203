import type { Account } from '../../core/accounts/account.ts';
import { revealCpfRule } from '../../core/accounts/cpf.ts';
import { isOffered, type AccountRule } from '../../core/accounts/rule.ts';
import { unlockRule } from '../../core/accounts/unlock.ts';
import { timelineRule } from '../../core/audit/trail.ts';
import { activationRule } from '../../core/contracts/activation.ts';
import { attachRule } from '../../core/contracts/engage.ts';
import { noticeRule } from '../../core/departures/notify.ts';
import { blockRule } from '../../core/holds/compromise.ts';
import { releaseRule, suspendRule } from '../../core/holds/suspension.ts';
import type { Actor } from '../../core/permissions/actor.ts';
import { recoveryRule } from '../../core/recovery/issue.ts';
import { requestRule } from '../../core/requests/ask.ts';
import { grantRoleRule } from '../../core/roles/manage.ts';
import { enrolmentRule } from '../../core/sign-in/enrolment.ts';
import { rotationRule } from '../../core/technical/rotate.ts';
import { technicalRule } from '../../core/technical/save.ts';
import { transferRule } from '../../core/transfers/move.ts';
import type { AccountAction } from '../resolvers.generated.ts';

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
