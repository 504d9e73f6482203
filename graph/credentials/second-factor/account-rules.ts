import { enrolmentRule } from '../../../core/credentials/second-factor/enrolment.ts';
import { resetFactorRule } from '../../../core/credentials/second-factor/reset.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = {
  ISSUE_ENROLMENT_CODE: enrolmentRule,
  RESET_SECOND_FACTOR: resetFactorRule,
} satisfies AccountRules;
