import { transferRule } from '../../../core/workforce/transfers/move.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { REQUEST_TRANSFER: transferRule } satisfies AccountRules;
