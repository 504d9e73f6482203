import { badInput } from '../common/refusal.ts';
import { sentences, type Text } from '../common/text.ts';

const MIN_LENGTH = 8;
const MAX_LENGTH = 256;

const RULES: { holds(password: string): boolean; demand: Text }[] = [
  {
    holds: (password) => [...password.normalize('NFC')].length >= MIN_LENGTH,
    demand: {
      pt: `A senha precisa de pelo menos ${MIN_LENGTH} caracteres (art. 7º).`,
      en: `The password needs at least ${MIN_LENGTH} characters (Art. 7).`,
    },
  },
  {
    holds: (password) => /\p{Lu}/u.test(password),
    demand: {
      pt: 'A senha precisa de uma letra maiúscula (art. 7º).',
      en: 'The password needs an upper-case letter (Art. 7).',
    },
  },
  {
    holds: (password) => /\p{Ll}/u.test(password),
    demand: {
      pt: 'A senha precisa de uma letra minúscula (art. 7º).',
      en: 'The password needs a lower-case letter (Art. 7).',
    },
  },
  {
    holds: (password) => /\d/.test(password),
    demand: {
      pt: 'A senha precisa de um número (art. 7º).',
      en: 'The password needs a digit (Art. 7).',
    },
  },
  {
    holds: (password) => password.length <= MAX_LENGTH && !/\p{Cc}/u.test(password),
    demand: {
      pt: `A senha pode ter até ${MAX_LENGTH} caracteres, e nenhum de controle.`,
      en: `The password may have up to ${MAX_LENGTH} characters, and no control character.`,
    },
  },
];

/** Refuses a new password, naming each rule that it fails. */
export function checkNewPassword(password: string): void {
  const demands = RULES.filter((rule) => !rule.holds(password)).map(({ demand }) => demand);
  if (demands.length > 0) throw badInput('newPassword', sentences(...demands));
}
