import type { Archive } from './archive.ts';
import { visibleText } from './sheet.ts';

/** What a workbook says once for all its sheets. */
export interface CellTables {
  strings: string[];
  /** By a cell's style number. */
  isDateStyle: boolean[];
  is1904: boolean;
}

export interface StoredCell {
  type: string | undefined;
  style: number;
  value: string;
  hasFormula: boolean;
}

/** ECMA-376, part 1, 18.8.30. */
const BUILT_IN_DATE_FORMATS = ['14', '15', '16', '17', '22'];
const DAY_MS = 86_400_000;
const LAST_SERIAL = 2_958_465;

const storedText = (text: string): string =>
  visibleText(
    text
      .slice(0, 4096)
      .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  );

export async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let text = '';
  let inText = false;
  let inPhonetics = false;
  await archive.visit(path, {
    open(tag) {
      if (tag === 'si') text = '';
      if (tag === 'rPh') inPhonetics = true;
      inText = tag === 't' && !inPhonetics;
    },
    text(part) {
      if (inText) text += part;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') inPhonetics = false;
      if (tag === 'si') strings.push(storedText(text));
    },
  });
  return strings;
}

function showsDate(formatCode: string): boolean {
  return /[dy]/i.test(formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
}

export async function readDateStyles(archive: Archive, path: string): Promise<boolean[]> {
  const isDateFormat = new Map(BUILT_IN_DATE_FORMATS.map((id) => [id, true]));
  const styles: boolean[] = [];
  let inCellStyles = false;
  await archive.visit(path, {
    open(tag, { numFmtId = '', formatCode = '' }) {
      if (tag === 'numFmt') isDateFormat.set(numFmtId, showsDate(formatCode));
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag === 'xf' && inCellStyles) styles.push(isDateFormat.get(numFmtId) ?? false);
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

function dayOfSerial(serial: number, is1904: boolean): string {
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  // A computed midnight can be stored as 23:59:59.99999.
  return new Date(epoch + Math.round(serial * DAY_MS)).toISOString().slice(0, 10);
}

export function cellText(cell: StoredCell, tables: CellTables): string {
  const { type = 'n', value } = cell;
  // A formula that was never calculated must not pass for an empty cell.
  if (value === '') return cell.hasFormula && type !== 'str' ? '#FORMULA' : '';
  if (type === 's') return tables.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return storedText(value);
  const isDate = tables.isDateStyle[cell.style] && number >= 1 && number <= LAST_SERIAL;
  return isDate ? dayOfSerial(number, tables.is1904) : String(number);
}
