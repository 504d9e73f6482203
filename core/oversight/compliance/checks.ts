import type { Text } from '../../platform/common/text.ts';
import { ACCESS_CHECKS } from './access-checks.ts';
import type { Check } from './check.ts';
import { DIRECTORY_CHECKS } from './directory-checks.ts';
import { PASSWORD_CHECKS } from './password-checks.ts';
import { SYSTEM_CHECKS } from './system-checks.ts';
import { TECHNICAL_CHECKS } from './technical-checks.ts';

/** Arts. 1 and 18 give the regulation's object and its date, and demand nothing. */
export const ARTICLES: Record<number, Text> = {
  2: { pt: 'Senha pessoal e individual', en: 'Personal, individual passwords' },
  3: { pt: 'Senha não se compartilha', en: 'No sharing of passwords' },
  4: { pt: 'Privilégio mínimo', en: 'Least privilege' },
  5: { pt: 'Atendimento a falhas', en: 'Help with failures' },
  6: { pt: 'Senha esquecida', en: 'Forgotten passwords' },
  7: { pt: 'Composição da senha', en: 'Composition of passwords' },
  8: { pt: 'Troca periódica', en: 'Periodic change' },
  9: { pt: 'Anônimos e contas de aplicação', en: 'Anonymous use and application accounts' },
  10: { pt: 'Tentativas incorretas', en: 'Failed attempts' },
  11: { pt: 'Senhas de fácil dedução', en: 'Easily guessed passwords' },
  12: { pt: 'Orientações ao usuário', en: 'Guidance for users' },
  13: { pt: 'Auditoria de senhas', en: 'Audit of passwords' },
  14: { pt: 'Padrões dos sistemas', en: 'Standards for systems' },
  15: { pt: 'Autenticação cifrada', en: 'Encrypted authentication' },
  16: { pt: 'Requisitos maiores', en: 'Stricter requirements' },
  17: { pt: 'Bloqueio e cancelamento', en: 'Blocking and cancellation' },
};

function conduct(id: string, article: number, demand: Text): Check {
  const found = {
    pt: 'É conduta de cada pessoa. O Guarita mostra a orientação em toda troca de senha.',
    en: 'This is each person’s conduct. Guarita shows the guidance at every change of password.',
  };
  const fix = { pt: 'Oriente e treine as pessoas.', en: 'Guide and train people.' };
  return { id, article, demand, fix, judge: () => ({ state: 'NOT_MEASURABLE', found }) };
}

export const CHECKS: Check[] = [
  conduct('no-sharing', 3, {
    pt: 'Ninguém empresta a sua senha nem usa a de outra pessoa.',
    en: 'Nobody lends their password or uses another’s.',
  }),
  conduct('guidance', 12, {
    pt: 'Ninguém anota, revela ou reutiliza a senha em contas particulares.',
    en: 'Nobody writes down or reveals their password, or reuses it in private accounts.',
  }),
  ...ACCESS_CHECKS,
  ...DIRECTORY_CHECKS,
  ...PASSWORD_CHECKS,
  ...TECHNICAL_CHECKS,
  ...SYSTEM_CHECKS,
];
