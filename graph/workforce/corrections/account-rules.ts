import { correctionRule } from '../../../core/workforce/corrections/correct.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = { CORRECT_NAME: correctionRule } satisfies AccountRules;
