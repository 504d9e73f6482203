import { fold } from '../../../platform/common/text.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { findCpf, looksLikeCpf } from './cpf-cell.ts';

const FURNITURE = [
  /^(?:sub-? ?|grand )?(?:total|totais|soma|quantidade|qtde?)\b/,
  /^\d+ (?:registro|linha|pessoa|colaborador|funcionario|empregado|terceirizado|row|record)/,
  /^(?:(?:relatorio|documento|arquivo) )?(?:emitid|gerad|impress|atualizad|elaborad|exportad|extraid)[oa]\b/,
  /^(?:generated|exported|printed|assinatura|atenciosamente|fim do relatorio)\b/,
  /^(?:pagina|pag\.?|page|folha) \d/,
  /^(?:fonte|obs\.?|observac(?:ao|oes)|notas?|legenda|responsavel|preposto|data|emissao|source|notes?) ?:/,
  /^[a-z /-]+, \d\d?o? de [a-z]+ de \d{4}\.?$/,
];
const RULE = /^[\p{Pd}_=*.\s]*$/u;

const textOf = ({ cells }: SheetRow): string => cells.filter(Boolean).join(' ');

/**
 * Returns a test for rows that are not people: totals, footers and the titles that each printed
 * page repeats. Any other unreadable row is reported as a problem, since it may be a person.
 */
export function furnitureTest(titles: SheetRow[]): (row: SheetRow) => boolean {
  const repeated = new Set(titles.map(textOf));
  return (row) => {
    if (row.cells.some(looksLikeCpf) || findCpf(row.cells)) return false;
    const text = textOf(row);
    const folded = fold(text.slice(0, 200)).replace(/^[#*( ]+/, '');
    return repeated.has(text) || RULE.test(text) || FURNITURE.some((form) => form.test(folded));
  };
}
