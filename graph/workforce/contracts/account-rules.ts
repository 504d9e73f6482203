import { activationRule } from '../../../core/workforce/contracts/activation.ts';
import { attachRule } from '../../../core/workforce/contracts/engage.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = {
  ATTACH_TO_CONTRACT: attachRule,
  ISSUE_ACTIVATION_CODE: activationRule,
} satisfies AccountRules;
