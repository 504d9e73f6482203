import { withPart, type Look } from './looks.ts';
import { isoText, numberText } from './moments.ts';
import { visibleText } from './sheet.ts';
import { readFontTag, type CellStyle, type Colours } from './xlsx-styles.ts';
import type { XmlVisitor } from './xml.ts';

export interface RichText {
  text: string;
  look?: Look;
}

/** What a workbook says once for all its sheets. */
export interface CellTables {
  strings: RichText[];
  styles: CellStyle[];
  colours: Colours;
  is1904: boolean;
}

export interface StoredCell {
  type: string | undefined;
  style: number;
  value: string;
  /** Text kept in the cell itself. Some programs write a meaningless `value` beside it. */
  inline?: RichText;
  hasFormula: boolean;
}

const storedText = (text: string): string =>
  visibleText(
    text
      .slice(0, 4096)
      .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
  );

/** Hands `take` each shared (`si`) or inline (`is`) string, without its phonetic hints. */
export function stringVisitor(
  colours: Colours,
  take: (string: RichText) => void,
): Required<XmlVisitor> {
  let text = '';
  let look: Look | undefined;
  let font: Look | undefined;
  let inText = false;
  let inPhonetics = false;
  return {
    open(tag, attributes) {
      if (tag === 'si' || tag === 'is') [text, look] = ['', undefined];
      else if (tag === 'rPh') inPhonetics = true;
      else if (tag === 'rPr') font = {};
      else if (font) readFontTag(font, tag, attributes, colours);
      inText = tag === 't' && !inPhonetics;
    },
    text(part) {
      if (!inText) return;
      text += part;
      if (font && part.trim()) look = withPart(look, font);
    },
    close(tag) {
      inText = false;
      if (tag === 'r') font = undefined;
      if (tag === 'rPh') inPhonetics = false;
      if (tag === 'si' || tag === 'is') take({ text: storedText(text), look });
    },
  };
}

function valueText(cell: StoredCell, tables: CellTables): string {
  const { type = 'n', value } = cell;
  // A formula that was never calculated must not pass for an empty cell.
  if (value === '') return cell.hasFormula && type !== 'str' ? '#FORMULA' : '';
  if (type === 's') return '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return isoText(storedText(value));
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return storedText(value);
  return numberText(number, tables.styles[cell.style]?.shown ?? 'number', tables.is1904);
}

export function cellContent(cell: StoredCell, tables: CellTables): RichText {
  const shared = cell.type === 's' && cell.value ? tables.strings[Number(cell.value)] : undefined;
  const string = cell.type === 'inlineStr' || !cell.value ? cell.inline : shared;
  const look = tables.styles[cell.style]?.look;
  return {
    text: string?.text ?? valueText(cell, tables),
    look: string?.look ? withPart(look, string.look) : look,
  };
}
