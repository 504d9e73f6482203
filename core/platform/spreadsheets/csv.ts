const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

function toField(value: string | number | null): string {
  if (value === null) return '';
  if (typeof value === 'number') return String(value).replace('.', ',');
  const text = FORMULA.test(value) ? `'${value}` : value;
  // Commas and tabs too: an Excel set to another region splits there, and would find a formula.
  return /[";,\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

type Rows = (string | number | null)[][];

/** More rows, for a file that `toCsv` began. */
export function toCsvLines(rows: Rows): string {
  return rows.map((row) => `${row.map(toField).join(';')}\r\n`).join('');
}

/** A file that Brazilian Excel opens with a double click, and in which no cell is a formula. */
export function toCsv(rows: Rows): string {
  return BYTE_ORDER_MARK + toCsvLines(rows);
}
