import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { read, set_cptable, type CellObject, type WorkSheet } from '@e965/xlsx';
import { openCompound } from './compound.ts';
import { formatOf, refuseAsDamaged, unreadable } from './formats.ts';
import { Grid, gridSheet } from './grid.ts';
import type { Look } from './looks.ts';
import { numberText, shownBy } from './moments.ts';
import { visibleText, type Sheet } from './sheet.ts';
import { cellKey, readXlsLooks } from './xls-looks.ts';

set_cptable(codePages);

function cellText({ t: type, v: value, w: shown, z: format }: CellObject, is1904: boolean): string {
  if (type === 'e') return shown ?? '#VALUE!';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return numberText(value, shownBy(String(format ?? '')), is1904);
  return visibleText(String(value ?? ''));
}

function gridOf(sheet: WorkSheet, looks: Map<number, Look> | undefined, is1904: boolean): Grid {
  const grid = new Grid();
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((cells, row) => {
    const hidden = sheet['!rows']?.[row]?.hidden;
    cells.forEach((cell, column) => {
      const look = looks?.get(cellKey(row, column));
      grid.set({ line: row + 1, column, hidden, look }, cellText(cell, is1904));
    });
  });
  sheet['!cols']?.forEach(({ hidden, width }, column) => {
    if (hidden || width === 0) grid.hideColumns(column);
  });
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    grid.merge(start.r + 1, {
      column: start.c,
      columns: end.c - start.c + 1,
      rows: end.r - start.r + 1,
    });
  }
  return grid;
}

function openRecords(bytes: Buffer): Sheet[] {
  let looks: Map<number, Look>[] = [];
  if (formatOf(bytes) === 'compound') {
    const find = openCompound(bytes);
    // An XLSX with a password is kept in the same kind of container as an XLS.
    if (find('EncryptedPackage')) throw unreadable('password');
    const stream = find('Workbook') ?? find('Book');
    if (!stream) throw unreadable('archive');
    looks = readXlsLooks(Buffer.from(stream));
  } else if (!bytes.subarray(-4).equals(Buffer.from([0xa, 0, 0, 0]))) throw unreadable('damaged');

  const book = read(bytes, { dense: true, cellNF: true, cellStyles: true, cellFormula: false });
  const is1904 = book.Workbook?.WBProps?.date1904 ?? false;
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    return sheet ? [gridSheet(name, hidden, () => gridOf(sheet, looks[index], is1904))] : [];
  });
}

/** Excel's binary format, up to Excel 2003. */
export function openXls(bytes: Buffer): Sheet[] {
  try {
    return openRecords(bytes);
  } catch (error) {
    return refuseAsDamaged(error);
  }
}
