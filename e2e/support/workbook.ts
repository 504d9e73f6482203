import { strToU8, zipSync } from 'fflate';

/** A `Date` becomes a real date cell, and `{ xml }` is a cell's type attribute and content. */
type Cell =
  string | number | Date | null | { type?: string; style?: keyof typeof STYLES; xml: string };

const STYLES = { time: 2, struck: 3, red: 4, filled: 5, grey: 6 };

interface SheetSample {
  name: string;
  rows: Cell[][];
  hidden?: boolean;
  hiddenLines?: number[];
  hiddenColumns?: number[];
  /** Ranges with spaces between them, such as `A1:B1 C2:C3`. */
  merge?: string;
}

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const link = (id: string, type: string, target: string) =>
  `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;

/** The parts of an XLSX that hold its data, laid out as Excel lays them. */
export function workbook(sheets: SheetSample[], { is1904 = false } = {}): Uint8Array {
  const strings: string[] = [];
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  function cellXml(cell: Cell, at: string) {
    if (cell === null) return '';
    if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
    if (cell instanceof Date) return `<c r="${at}" s="1"><v>${(+cell - epoch) / 864e5}</v></c>`;
    if (typeof cell === 'object')
      return `<c r="${at}" s="${cell.style ? STYLES[cell.style] : 0}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
    strings.push(`<si><t>${cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></si>`);
    return `<c r="${at}" t="s"><v>${strings.length - 1}</v></c>`;
  }

  const parts: Record<string, string> = {};
  let [listed, links] = ['', ''];
  for (const [
    id,
    { name, rows, hidden, hiddenLines, hiddenColumns = [], merge },
  ] of sheets.entries()) {
    const data = rows.map((cells, index) => {
      const line = index + 1;
      const xml = cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + line));
      return `<row r="${line}"${hiddenLines?.includes(line) ? ' hidden="1"' : ''}>${xml.join('')}</row>`;
    });
    const ranges = merge?.split(' ').map((range) => `<mergeCell ref="${range}"/>`);
    const merges = ranges ? `<mergeCells>${ranges.join('')}</mergeCells>` : '';
    const columns = hiddenColumns.map((at) => `<col min="${at + 1}" max="${at + 1}" hidden="1"/>`);
    parts[`xl/worksheets/sheet${id}.xml`] =
      `<worksheet><cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>${merges}</worksheet>`;
    listed += `<sheet name="${name}" state="${hidden ? 'hidden' : 'visible'}" r:id="s${id}"/>`;
    links += link(`s${id}`, 'worksheet', `worksheets/sheet${id}.xml`);
  }
  links += link('a', 'sharedStrings', 'sharedStrings.xml') + link('b', 'styles', '/xl/styles.xml');
  return zip({
    ...parts,
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${OFFICE}"><workbookPr date1904="${+is1904}"/><sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></numFmts>
      <fonts><font/><font><strike/></font><font><color rgb="FFC00000"/></font></fonts>
      <fills><fill/>${[13, 22].map((n) => `<fill><patternFill patternType="solid"><fgColor indexed="${n}"/></patternFill></fill>`).join('')}</fills>
      <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="20"/><xf fontId="1"/><xf fontId="2"/><xf fillId="1"/><xf fillId="2"/></cellXfs></styleSheet>`,
  });
}

export function zip(parts: Record<string, string>): Uint8Array {
  const packed = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(packed), { mtime: '2030-01-01' });
}
