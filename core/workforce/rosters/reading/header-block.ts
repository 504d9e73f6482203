import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import { findCpf, isMaskedCpf, looksLikeCpf } from './cpf-cell.ts';
import { looksLikeDay } from './day-cell.ts';
import { columnsNaming } from './headers.ts';

/** A header of one or more rows, as a person sees it. */
export interface Header {
  rows: SheetRow[];
  /** By column, from top to bottom: “Férias Fim”. */
  texts: string[];
  /** By column, the lowest text alone: “Fim”. */
  leaves: string[];
  /** Columns that may or may not be under the group to their left, since no merge says so. */
  unsure: number[];
}

const MAX_HEADER_ROWS = 4;

export const filled = ({ cells }: SheetRow): number => cells.filter(Boolean).length;
export const widthOf = (rows: SheetRow[]): number =>
  rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
export const isCpfShaped = (cell: string): boolean => looksLikeCpf(cell) || isMaskedCpf(cell);
export const isWords = ({ cells }: SheetRow): boolean =>
  !cells.some((cell) => isCpfShaped(cell) || looksLikeDay(cell));

/** A row of groups, such as “Empregado | Férias”, as against a title or a line such as “Contrato: 1/2030”. */
function isAbove(row: SheetRow, below: SheetRow): boolean {
  if (row.line !== below.line - 1 || !isWords(row)) return false;
  if (row.cells.some((cell) => /:/.test(cell))) return false;
  const first = row.cells.findIndex(Boolean);
  return filled(row) > 1 || first > below.cells.findIndex(Boolean) + 1;
}

/** A row that goes on with the header, as against a heading or a person with no CPF. */
function isBelow(row: SheetRow, above: SheetRow, main: SheetRow): boolean {
  if (row.line !== above.line + 1 || !isWords(row) || findCpf(row.cells)) return false;
  if (filled(row) === 1 && (row.cells[0] || row.spans)) return false;
  return (['name', 'cpf'] as const).every((field) =>
    columnsNaming(field, main.cells).every((column) => {
      const [top = '', cell = ''] = [main.cells[column], row.cells[column]];
      return (
        !cell ||
        cell === top ||
        columnsNaming(field, [`${top} ${cell}`]).length > 0 ||
        columnsNaming('cpf', row.cells).length > 0
      );
    }),
  );
}

/** The header around `rows[index]`, and the index of its first row. */
export function headerAt(
  rows: SheetRow[],
  index: number,
): { header: Header; start: number } | null {
  const main = rows[index];
  if (!main) return null;
  const block = [main];
  let start = index;
  for (let last = main; block.length < MAX_HEADER_ROWS;) {
    const next = rows[start + block.length];
    if (!next || next.cells.join() === main.cells.join() || !isBelow(next, last, main)) break;
    block.push((last = next));
  }
  for (let first = main; block.length < MAX_HEADER_ROWS; start--) {
    const previous = rows[start - 1];
    if (!previous || !isAbove(previous, first)) break;
    block.unshift((first = previous));
  }
  return { header: joined(block), start };
}

/** The column whose text stands over `column` in a row of groups. */
function groupOver({ cells, spans }: SheetRow, column: number): number {
  if (cells[column]) return column;
  if (!spans) return cells.slice(0, column).findLastIndex(Boolean);
  return (
    spans.find((span) => span.column < column && column < span.column + span.columns)?.column ??
    column
  );
}

function joined(rows: SheetRow[]): Header {
  const unsure: number[] = [];
  const parts = Array.from({ length: widthOf(rows) }, (_, column) => {
    const lowest = rows.findLastIndex(({ cells }) => cells[column]);
    const texts = rows.slice(0, lowest + 1).map((row, at) => {
      const group = groupOver(row, column);
      // A text with nothing of its own below it heads its column alone.
      const isGroup = rows
        .slice(at + 1)
        .some(({ cells }) => cells[group] && cells[group] !== row.cells[group]);
      if (group !== column && !row.spans && !isGroup) return '';
      if (!row.spans && group < column - 1) unsure.push(column);
      return row.cells[group] ?? '';
    });
    return [...new Set(texts.filter(Boolean))];
  });
  return {
    rows,
    unsure,
    texts: parts.map((each) => each.join(' ')),
    leaves: parts.map((each) => each.at(-1) ?? ''),
  };
}
