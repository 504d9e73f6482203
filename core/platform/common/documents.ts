import { formatCnpj, isValidCnpj, isValidCpf } from '@brazilian-utils/brazilian-utils';
import { badInput } from './refusal.ts';

const WITH_LETTERS = { version: 2 } as const;
const bare = (text: string): string => text.replace(/[\s./\p{Pd}]/gu, '').toUpperCase();

/** Eleven digits. */
export function requiredCpf(field: string, text: string): string {
  const cpf = bare(text);
  if (/^\d{11}$/.test(cpf) && isValidCpf(cpf)) return cpf;
  throw badInput(field, {
    pt: 'Este CPF não é válido: confira os 11 dígitos.',
    en: 'This CPF is not valid: check its 11 digits.',
  });
}

/** Such as `12.ABC.345/01DE-35`. */
export function requiredCnpj(field: string, text: string): string {
  const cnpj = bare(text);
  if (/^[\dA-Z]{14}$/.test(cnpj) && isValidCnpj(cnpj, WITH_LETTERS)) {
    return formatCnpj(cnpj, WITH_LETTERS);
  }
  throw badInput(field, {
    pt: 'Este CNPJ não é válido: confira os 14 caracteres.',
    en: 'This CNPJ is not valid: check its 14 characters.',
  });
}

const PROCESS_NUMBER = /(?<![\d.])(?:\d\.?\d\d\.?\d{3}|\d{5})\.?\d{6}\/?\d{4}-?\d\d(?!\d)/;

/** The first process number in a text: the MPF's has 18 digits, and the Executive's 17. */
export function findProcessNumber(text: string): string | null {
  const digits = PROCESS_NUMBER.exec(text)?.[0].replace(/\D/g, '');
  if (!digits) return null;
  const body = digits.slice(0, -12).replace(/^(\d)(\d\d)(\d{3})$/, '$1.$2.$3');
  return body + digits.slice(-12).replace(/(\d{6})(\d{4})/, '.$1/$2-');
}

export function requiredProcessNumber(field: string, text: string): string {
  const number = /^\d+$/.test(bare(text)) && findProcessNumber(bare(text));
  if (number) return number;
  throw badInput(field, {
    pt: 'Informe o número do processo, com 18 dígitos (1.00.000.007128/2014-52) ou 17.',
    en: 'Give the process number, with 18 digits (1.00.000.007128/2014-52) or 17.',
  });
}
