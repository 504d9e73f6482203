import { Duration } from 'luxon';
import type { Archive } from './archive.ts';
import { unreadable } from './formats.ts';
import { Grid, gridSheet } from './grid.ts';
import { isColoured, isRed, withPart, type Look } from './looks.ts';
import { clockText, isoText } from './moments.ts';
import { MAX_COLUMNS, visibleText, type Sheet } from './sheet.ts';
import { isTrue, type Attributes, type XmlVisitor } from './xml.ts';

interface Style {
  parent?: string;
  look: Look;
  hidesSheet?: boolean;
}

interface Cell {
  attributes: Attributes;
  column: number;
  text: string;
  look: Look;
}

/** Comments and drawings hold paragraphs that are not the cell's text. */
const ASIDES = [
  'annotation',
  'frame',
  'custom-shape',
  'shapes',
  'g',
  'tracked-changes',
  'dde-links',
];
const MAX_ANCESTORS = 16;

function count(attributes: Attributes, what: string): number {
  const number = Number(attributes[`table:number-${what}`] ?? 1);
  if (!Number.isInteger(number) || number < 1) throw unreadable('damaged');
  return number;
}

const isHidden = (attributes: Attributes): boolean =>
  (attributes['table:visibility'] ?? 'visible') !== 'visible';

function noteProperties(style: Style, attributes: Attributes): void {
  const {
    'style:text-line-through-style': line,
    'fo:color': text,
    'fo:background-color': fill,
  } = attributes;
  if (line) style.look.struck = line !== 'none';
  if (text) style.look.red = isRed(text);
  if (fill) style.look.filled = isColoured(fill);
  if (attributes['table:display'] === 'false') style.hidesSheet = true;
}

function cellText({ attributes, text }: Cell): string {
  const type = attributes['office:value-type'];
  const {
    'office:date-value': date,
    'office:time-value': time,
    'office:value': value,
  } = attributes;
  if (attributes['calcext:value-type'] === 'error') return visibleText(text) || '#VALUE!';
  if (type === 'date' && date) return isoText(visibleText(date));
  const duration = type === 'time' && Duration.fromISO(time ?? '');
  if (duration && duration.isValid) return clockText(duration.as('seconds'));
  if (type === 'boolean') return isTrue(attributes['office:boolean-value']) ? 'TRUE' : 'FALSE';
  if (type !== 'string' && value) return String(Number(value));
  const shown = visibleText(attributes['office:string-value'] ?? text);
  return shown || (attributes['table:formula'] && !type && !text ? '#FORMULA' : '');
}

/** LibreOffice's format, OpenDocument. Every sheet is in one part, so all are read at once. */
export async function openOds(archive: Archive): Promise<Sheet[]> {
  if (archive.has('META-INF/manifest.xml')) {
    await archive.visit('META-INF/manifest.xml', {
      open(tag) {
        if (tag === 'encryption-data') throw unreadable('password');
      },
    });
  }
  const styles = new Map<string | undefined, Style>();
  const sheets: Sheet[] = [];
  let style: Style | undefined;
  let grid = new Grid();
  let columnStyles: (string | undefined)[] = [];
  let row: Attributes = {};
  let cells: Cell[] = [];
  let cell: Cell | undefined;
  let [line, column, asides, paragraphs] = [1, 0, 0, 0];
  let isSpreadsheet = false;
  const runs: Look[] = [];

  function lookOf(name: string | undefined, depth = 0): Look {
    const found = name && depth < MAX_ANCESTORS && styles.get(name);
    return found ? { ...lookOf(found.parent, depth + 1), ...found.look } : {};
  }

  function openTable({ 'table:name': name = '', 'table:style-name': styleName }: Attributes): void {
    const own = (grid = new Grid());
    [line, columnStyles] = [1, []];
    sheets.push(gridSheet(name, styles.get(styleName)?.hidesSheet ?? false, () => own));
  }

  function openColumn(attributes: Attributes): void {
    const repeats = Math.min(
      count(attributes, 'columns-repeated'),
      MAX_COLUMNS - columnStyles.length,
    );
    if (isHidden(attributes)) grid.hideColumns(columnStyles.length, repeats);
    for (let n = 0; n < repeats; n++)
      columnStyles.push(attributes['table:default-cell-style-name']);
  }

  function closeRow(): void {
    const repeats = count(row, 'rows-repeated');
    const hidden = isHidden(row);
    for (let n = 0; n < repeats && cells.length > 0 && !grid.isFull; n++) {
      for (const { attributes, column: first, text, look: ownLook } of cells) {
        const width = Math.min(count(attributes, 'columns-repeated'), MAX_COLUMNS + 1);
        const styleName = attributes['table:style-name'] ?? row['table:default-cell-style-name'];
        for (let at = first; at < first + width; at++) {
          const look = withPart(lookOf(styleName ?? columnStyles[at]), ownLook);
          grid.set({ line: line + n, column: at, hidden, look }, text);
        }
        const [columns, rows] = [
          count(attributes, 'columns-spanned'),
          count(attributes, 'rows-spanned'),
        ];
        grid.merge(line + n, { column: first, columns, rows });
      }
    }
    line += repeats;
  }

  const visitor: XmlVisitor = {
    open(tag, attributes) {
      if (asides > 0 || ASIDES.includes(tag)) asides++;
      else if (tag === 'style') {
        style = { parent: attributes['style:parent-style-name'], look: {} };
        styles.set(attributes['style:name'] ?? '', style);
      } else if (style) noteProperties(style, attributes);
      else if (tag === 'spreadsheet') isSpreadsheet = true;
      else if (!isSpreadsheet) return;
      else if (tag === 'table') openTable(attributes);
      else if (tag === 'table-column') openColumn(attributes);
      else if (tag === 'table-row') [row, cells, column] = [attributes, [], 0];
      else if (tag.endsWith('table-cell')) {
        // What a merge covers may keep an old value, which nobody sees.
        if (tag === 'table-cell') cell = { attributes, column, text: '', look: {} };
        column += count(attributes, 'columns-repeated');
      } else if (cell) {
        if (tag === 'p') paragraphs++;
        if (tag === 'span') runs.push(lookOf(attributes['text:style-name']));
        if (['p', 's', 'tab', 'line-break'].includes(tag)) cell.text += ' ';
      }
    },
    text(text) {
      if (!cell || asides > 0 || paragraphs === 0) return;
      cell.text += text;
      if (text.trim()) cell.look = runs.reduce(withPart, cell.look);
    },
    close(tag) {
      if (asides > 0) asides--;
      else if (tag === 'style') style = undefined;
      else if (tag === 'table-row' && isSpreadsheet) closeRow();
      else if (!cell) return;
      else if (tag === 'p') paragraphs--;
      else if (tag === 'span') runs.pop();
      else if (tag === 'table-cell') {
        const text = cellText(cell);
        if (text) cells.push({ ...cell, text });
        cell = undefined;
      }
    },
  };
  if (archive.has('styles.xml')) await archive.visit('styles.xml', visitor);
  await archive.visit('content.xml', visitor);
  if (sheets.length === 0) throw unreadable('archive');
  return sheets;
}
