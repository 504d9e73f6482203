import type { Pattern } from './merely.ts';
import { reversed, stretches } from './reading.ts';

/** A CPF and a RIC both have 11 digits. Guarita holds nobody's RIC, so any such number counts. */
const DOCUMENT_DIGITS = 11;
const CPF_WITHOUT_CHECK_DIGITS = 9;

const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Art. 11 IV, with or without punctuation and leading zeros, forwards or backwards. */
export const identifier: Pattern = {
  id: 'identifier',
  demand: {
    pt: 'Não ser só a sua matrícula, o seu RIC ou o seu CPF (art. 11, IV).',
    en: 'Not merely your employee number, RIC or CPF (Art. 11 IV).',
  },
  find({ plain }, { employeeNumber, cpf }) {
    const own = [employeeNumber, cpf?.slice(0, CPF_WITHOUT_CHECK_DIGITS)]
      .map((number) => digitsOf(number ?? ''))
      .flatMap((digits) => [digits, digits.replace(/^0+/, ''), reversed(digits)]);
    return stretches(plain, [3, 14], (it) => {
      if (!/^\d(?:[ ./-]?\d)+$/.test(it)) return false;
      return digitsOf(it).length === DOCUMENT_DIGITS || own.includes(digitsOf(it));
    }).map((piece) => ({ ...piece, isDistinctive: true }));
  },
};
