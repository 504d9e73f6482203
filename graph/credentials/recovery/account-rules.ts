import { recoveryRule } from '../../../core/credentials/recovery/issue.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { ISSUE_RECOVERY_CODE: recoveryRule } satisfies AccountRules;
