import * as say from './wording.ts';
import { isValidCpf } from '@brazilian-utils/brazilian-utils';
import type { Text } from '../../../platform/common/text.ts';

const WRITTEN_CPF = /(?<![\d.])\d{3}\.?\d{3}\.?\d{3}[-./]?\d\d(?![\d/])/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+?(\d+)$/i;

/** Shaped like a CPF, valid or not, with at most two zeros lost. */
export function looksLikeCpf(cell: string): boolean {
  return /^\d{1,3}[. ]?\d{3}[. ]?\d{3}[-–./ ]?\d\d$|^\d[.,]\d+E\+?(?:0?9|10)$/i.test(cell);
}

/** A valid CPF anywhere in a row whose own CPF cell could not be read. */
export function findCpf(cells: string[]): string | null {
  const found = cells.map((cell) => WRITTEN_CPF.exec(cell)?.[0].replace(/\D/g, ''));
  return found.find((cpf) => cpf && isValidCpf(cpf)) ?? null;
}

/**
 * Whether it looks like a CPF that Excel rounded: 1,23457E+10 is saved as 12345700000. A few real
 * CPFs also end in five zeros.
 */
export function mayBeRounded(cell: string): boolean {
  return /^\d{6}0{5}$/.test(cell);
}

export function wasRounded(cell: string): boolean {
  return mayBeRounded(cell) && !isValidCpf(cell);
}

/** Eleven digits, or why not. */
export function readCpf(cell: string): string | Text {
  if (/^[\p{Pd}\s]*$/u.test(cell)) return say.noCpf;
  if (isMaskedCpf(cell)) return say.maskedCpf;
  const scientific = SCIENTIFIC.exec(cell);
  let digits = cell.replace(/^(\d+)[.,]0+$/, '$1').replace(/^cpf:?|^'|[\s.,/\p{Pd}−]/giu, '');
  if (scientific) {
    const [, first = '', rest = '', exponent] = scientific;
    if (rest.length !== Number(exponent)) return say.roundedCpf(cell);
    digits = first + rest;
  }
  if (wasRounded(cell)) return say.roundedCpf(cell);
  if (/^\d{14}$/.test(digits)) return say.cnpjForCpf(cell);
  if (!/^\d{1,11}$/.test(digits)) return say.notCpf(cell);
  const cpf = digits.padStart(11, '0');
  if (isValidCpf(cpf)) return cpf;
  return digits.length < 11 ? say.shortCpf(cell) : say.wrongCheckDigits(cell);
}

/** Such as `***.345.678-**`, as public bodies publish it. */
export function isMaskedCpf(cell: string): boolean {
  return /[*x#•]/i.test(cell) && /^[\d*x#•]{11}$/i.test(cell.replace(/[\s./\p{Pd}]/gu, ''));
}
