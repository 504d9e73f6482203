import { unlockRule } from '../../../core/credentials/sign-in/unlock.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { UNLOCK: unlockRule } satisfies AccountRules;
