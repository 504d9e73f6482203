import type { Archive } from './archive.ts';
import { cellText, type CellTables, type StoredCell } from './cell-values.ts';
import { unreadable } from './formats.ts';
import { forEachPaced } from './pace.ts';
import { checkColumn, type SheetRow } from './sheet.ts';

const LAST_LINE = 1_048_576;
const MAX_MERGED_CELLS = 5_000_000;

interface Merge {
  column: number;
  top: number;
  bottom: number;
}

/** `A1` is in column 0, and `AB7` in column 27. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) throw unreadable('damaged');
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function verticalMerge(range: string): Merge[] {
  const [, top = 0, bottom = 0] = (/^[A-Z]+(\d+):[A-Z]+(\d+)$/.exec(range) ?? []).map(Number);
  return bottom > top ? [{ column: columnOf(range), top, bottom }] : [];
}

/** A date merged down several rows is stored in the first, and meant for all. */
async function fillDown(rows: SheetRow[], merges: Merge[]): Promise<void> {
  if (merges.length === 0) return;
  const cellsAt = new Map(rows.map(({ line, cells }) => [line, cells]));
  let merged = 0;
  await forEachPaced(merges, ({ column, top, bottom }) => {
    merged += bottom - top;
    if (merged > MAX_MERGED_CELLS) throw unreadable('damaged');
    const value = cellsAt.get(top)?.[column];
    for (let line = top + 1; value && line <= bottom; line++) {
      const cells = cellsAt.get(line);
      if (cells) put(cells, column, value);
    }
  });
}

function put(cells: string[], column: number, text: string): void {
  while (cells.length < column) cells.push('');
  cells[column] = text;
}

export async function readWorksheet(
  archive: Archive,
  path: string,
  tables: CellTables,
  limit: number,
): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const merges: Merge[] = [];
  let row: SheetRow = { line: 0, cells: [] };
  let cell: StoredCell = { type: undefined, style: 0, value: '', hasFormula: false };
  let column = -1;
  let inValue = false;

  await archive.visit(path, {
    open(tag, { r: reference, t: type, s: style, hidden, ref: range }) {
      inValue = tag === 'v' || tag === 't';
      if (tag === 'c') {
        column = reference ? columnOf(reference) : column + 1;
        cell = { type, style: Number(style ?? 0), value: '', hasFormula: false };
      } else if (tag === 'row') {
        const line = reference ? Number(reference) : row.line + 1;
        if (!Number.isInteger(line) || line < 1 || line > LAST_LINE) throw unreadable('damaged');
        row = { line, cells: [], hidden: hidden === '1' || hidden === 'true' };
        column = -1;
      } else if (tag === 'f') cell.hasFormula = true;
      else if (tag === 'mergeCell' && range) merges.push(...verticalMerge(range));
    },
    text(text) {
      if (inValue) cell.value += text;
    },
    close(tag) {
      inValue = false;
      if (tag === 'row' && row.cells.length > 0) rows.push(row);
      const text = tag === 'c' && cellText(cell, tables);
      if (!text) return;
      checkColumn(column, row.line);
      put(row.cells, column, text);
    },
    isDone: () => rows.length >= limit,
  });
  await fillDown(rows, merges);
  return rows.slice(0, limit);
}
