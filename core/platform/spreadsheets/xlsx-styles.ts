import type { Archive } from './archive.ts';
import { isColoured, isRed, STANDARD_PALETTE, type Look } from './looks.ts';
import { shownBy, type Shown } from './moments.ts';
import { isTrue, type Attributes } from './xml.ts';

export interface CellStyle {
  shown: Shown;
  look: Look;
}

/** Turns the attributes of a `color` tag into `RRGGBB`. */
export type Colours = (attributes: Attributes) => string | undefined;

/** ECMA-376, part 1, 18.8.30. */
const BUILT_IN_FORMATS: [Shown, number[]][] = [
  ['date', [14, 15, 16, 17, 22]],
  ['time', [18, 19, 20, 21, 45, 47]],
  ['hours', [46]],
];
/** In the order in which styles count them. */
const THEME_COLOURS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6'.split(' ');

export async function readColours(
  archive: Archive,
  parts: (string | undefined)[],
): Promise<Colours> {
  const themed: (string | undefined)[] = [];
  const custom: (string | undefined)[] = [];
  let slot = -1;
  for (const path of parts) {
    if (!path) continue;
    await archive.visit(path, {
      open(tag, { rgb, val, lastClr }) {
        if (tag === 'rgbColor') custom.push(rgb);
        if (slot >= 0) themed[slot] ??= lastClr ?? val;
        slot = THEME_COLOURS.indexOf(tag);
      },
    });
  }
  return ({ rgb, theme, indexed }) =>
    rgb ?? themed[Number(theme)] ?? custom[Number(indexed)] ?? STANDARD_PALETTE[Number(indexed)];
}

/** Notes a tag from the font of a style, or of a part of a cell's text. */
export function readFontTag(
  font: Look,
  tag: string,
  attributes: Attributes,
  colours: Colours,
): void {
  if (tag === 'strike') font.struck = isTrue(attributes.val ?? '1');
  if (tag === 'color') font.red = isRed(colours(attributes));
}

/** By a cell's style number. */
export async function readStyles(
  archive: Archive,
  path: string,
  colours: Colours,
): Promise<CellStyle[]> {
  const formats = new Map(BUILT_IN_FORMATS.flatMap(([shown, ids]) => ids.map((id) => [id, shown])));
  const fonts: Look[] = [];
  const fills: boolean[] = [];
  const styles: CellStyle[] = [];
  let section = '';
  let hasPattern = false;
  await archive.visit(path, {
    open(tag, attributes) {
      const { numFmtId, formatCode = '', fontId, fillId, patternType = 'none' } = attributes;
      if (['numFmts', 'fonts', 'fills', 'cellXfs'].includes(tag)) section = tag;
      else if (section === 'numFmts') formats.set(Number(numFmtId), shownBy(formatCode));
      else if (section === 'fonts') {
        if (tag === 'font') fonts.push({});
        else readFontTag(fonts.at(-1) ?? {}, tag, attributes, colours);
      } else if (section === 'fills') {
        if (tag === 'fill') fills.push(false);
        if (tag === 'patternFill') hasPattern = patternType !== 'none';
        const paints = tag === 'color' || (tag === 'fgColor' && hasPattern);
        if (paints && isColoured(colours(attributes))) fills[fills.length - 1] = true;
      } else if (section === 'cellXfs' && tag === 'xf') {
        styles.push({
          shown: formats.get(Number(numFmtId)) ?? 'number',
          look: { ...fonts[Number(fontId)], filled: fills[Number(fillId)] },
        });
      }
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  return styles;
}
