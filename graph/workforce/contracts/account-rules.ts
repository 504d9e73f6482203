import { activationRule } from '../../../core/workforce/contracts/activation.ts';
import { attachRule } from '../../../core/workforce/contracts/engage.ts';
import { readmitRule } from '../../../core/workforce/contracts/readmit.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = {
  ATTACH_TO_CONTRACT: attachRule,
  READMIT: readmitRule,
  ISSUE_ACTIVATION_CODE: activationRule,
} satisfies AccountRules;
