import type { Archive } from './archive.ts';
import { cellContent, stringVisitor, type CellTables, type StoredCell } from './cell-values.ts';
import { unreadable } from './formats.ts';
import { Grid } from './grid.ts';
import { isTrue, type Attributes } from './xml.ts';

/** `A1` is in column 0, and `AB7` in column 27. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) throw unreadable('damaged');
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function mergeRange(grid: Grid, range: string): void {
  const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range) ?? [];
  if (!left || !right) return;
  const column = columnOf(left);
  const rows = Number(bottom) - Number(top) + 1;
  grid.merge(Number(top), { column, columns: columnOf(right) - column + 1, rows });
}

const isHidden = ({ hidden, width, ht }: Attributes): boolean =>
  isTrue(hidden) || Number(width ?? ht) === 0;

export async function readWorksheet(
  archive: Archive,
  path: string,
  tables: CellTables,
): Promise<Grid> {
  const grid = new Grid();
  let cell: StoredCell = { type: undefined, style: 0, value: '', hasFormula: false };
  let [line, column] = [0, -1];
  let hidden = false;
  let inValue = false;
  const inline = stringVisitor(tables.colours, (string) => (cell.inline = string));

  await archive.visit(path, {
    open(tag, attributes) {
      const { r: reference, t: type, s: style } = attributes;
      inValue = tag === 'v';
      if (tag === 'c') {
        column = reference ? columnOf(reference) : column + 1;
        cell = { type, style: Number(style ?? 0), value: '', hasFormula: false };
      } else if (tag === 'row') {
        [line, column] = [reference ? Number(reference) : line + 1, -1];
        hidden = isHidden(attributes);
      } else if (tag === 'f') cell.hasFormula = true;
      else if (tag === 'mergeCell') mergeRange(grid, attributes.ref ?? '');
      else if (tag === 'col' && isHidden(attributes)) {
        const first = Number(attributes.min) - 1;
        grid.hideColumns(first, Number(attributes.max) - first);
      } else inline.open(tag, attributes);
    },
    text(text) {
      if (inValue) cell.value += text;
      else inline.text(text);
    },
    close(tag) {
      inValue = false;
      inline.close(tag);
      if (tag !== 'c') return;
      const { text, look } = cellContent(cell, tables);
      grid.set({ line, column, hidden, look }, text);
    },
  });
  return grid;
}
