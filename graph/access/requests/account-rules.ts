import { requestRule } from '../../../core/access/requests/ask.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { REQUEST_ACCESS: requestRule } satisfies AccountRules;
