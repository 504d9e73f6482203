import { defineEvent } from '../../platform/audit/event.ts';
import { listed, sentences, type Text } from '../../platform/common/text.ts';
import { FIGURES, type Figure, type Figures } from './figures.ts';

const NAMES: Record<Figure, Text> = {
  minLength: { pt: 'caracteres', en: 'characters' },
  minUpperCase: { pt: 'maiúsculas', en: 'upper-case letters' },
  minLowerCase: { pt: 'minúsculas', en: 'lower-case letters' },
  minDigits: { pt: 'números', en: 'digits' },
  minSymbols: { pt: 'símbolos', en: 'symbols' },
  history: { pt: 'senhas no histórico', en: 'passwords in the history' },
  maxAgeDays: { pt: 'dias de validade', en: 'days of validity' },
  adminMaxAgeDays: {
    pt: 'dias de validade para administradores',
    en: 'days of validity for administrators',
  },
};

export const policyChanged = defineEvent<{ scope: string; before: Figures; after: Figures }>({
  action: 'password.policy-changed',
  label: { pt: 'Política de senhas alterada', en: 'Password policy changed' },
  sentence: ({ scope, before, after }) =>
    sentences(
      {
        pt: `Política de senhas de ${scope} alterada.`,
        en: `Password policy of ${scope} changed.`,
      },
      ...FIGURES.filter((name) => before[name] !== after[name]).map((name) =>
        listed(NAMES[name], [`${before[name]} → ${after[name]}`]),
      ),
    ),
});

export const passwordChanged = defineEvent({
  action: 'password.changed',
  label: { pt: 'Senha trocada', en: 'Password changed' },
  sentence: () => ({ pt: 'Senha trocada pelo titular.', en: 'Password changed by its owner.' }),
});
