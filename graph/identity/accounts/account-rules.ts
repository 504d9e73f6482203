import { revealCpfRule } from '../../../core/identity/accounts/cpf.ts';
import type { AccountRules } from './actions.ts';

export const accountRules = { REVEAL_CPF: revealCpfRule } satisfies AccountRules;
