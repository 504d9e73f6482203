import { enrolmentRule } from '../../../core/credentials/second-factor/enrolment.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { ISSUE_ENROLMENT_CODE: enrolmentRule } satisfies AccountRules;
