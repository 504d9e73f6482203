import type { Text } from '../../platform/common/text.ts';

/** Why an attempt was refused. */
export const CAUSES = {
  'unknown-login': { pt: 'login desconhecido', en: 'unknown login' },
  'wrong-password': { pt: 'senha errada', en: 'wrong password' },
  'wrong-code': { pt: 'código do segundo fator errado', en: 'wrong second-factor code' },
  'wrong-answers': {
    pt: 'respostas erradas ao questionário',
    en: 'wrong answers to the questionnaire',
  },
  'wrong-issued-code': {
    pt: 'código de recuperação ou de cadastro errado',
    en: 'wrong recovery or enrolment code',
  },
  'locked-out': { pt: 'conta travada por erros (art. 10)', en: 'account locked out (Art. 10)' },
  barred: { pt: 'conta impedida de entrar', en: 'account barred from signing in' },
  // A directory gives one result for all three.
  'refused-bind': {
    pt: 'senha errada, ou conta travada ou bloqueada',
    en: 'wrong password, or account locked out or blocked',
  },
} satisfies Record<string, Text>;

export type Cause = keyof typeof CAUSES;
