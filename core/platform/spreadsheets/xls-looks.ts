import { unreadable } from './formats.ts';
import { isColoured, isRed, STANDARD_PALETTE, type Look } from './looks.ts';

/** Record types, from [MS-XLS] 2.3. */
const [BOF, EOF, FILE_PASS, SHEET, FONT, XF, PALETTE, MUL_RK] = [
  0x809, 0xa, 0x2f, 0x85, 0x31, 0xe0, 0x92, 0xbd,
];
/** Formula, RString, LabelSst, Number, Label, BoolErr and RK: each starts with row, column, style. */
const CELLS = [0x6, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e];
const BIFF8 = 0x600;

/** The records of the workbook's head, or of the sheet that starts at `start`. */
function* records(stream: Buffer, start: number): Generator<[type: number, data: Buffer]> {
  for (let at = start, depth = 0; ;) {
    if (at + 4 > stream.length) throw unreadable('damaged');
    const [type, size] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    if (type === BOF) depth++;
    if (depth === 0) throw unreadable('damaged');
    if (depth === 1) yield [type, stream.subarray(at + 4, at + 4 + size)];
    if (type === EOF && --depth === 0) return;
    at += 4 + size;
  }
}

export const cellKey = (row: number, column: number): number => row * 65_536 + column;

/**
 * For each sheet of an XLS, its formatted cells by `cellKey`. SheetJS reads the values, but does not
 * tell a cell's font. Walking the records also proves that no sheet is cut short.
 */
export function readXlsLooks(stream: Buffer): Map<number, Look>[] {
  const palette = [...STANDARD_PALETTE];
  const [fonts, formats, starts]: [Buffer[], Buffer[], number[]] = [[], [], []];
  for (const [type, data] of records(stream, 0)) {
    if (type === FILE_PASS) throw unreadable('password');
    if (type === SHEET) starts.push(data.readUInt32LE(0));
    if (type === FONT) fonts.push(data);
    if (type === XF) formats.push(data);
    for (let n = 0; type === PALETTE && n < data.readUInt16LE(0); n++) {
      palette[8 + n] = data.toString('hex', 2 + 4 * n, 5 + 4 * n);
    }
  }
  const isBiff8 = stream.readUInt16LE(4) === BIFF8;
  const looks = formats.map((format): Look | undefined => {
    // Fonts are numbered without a 4.
    const number = format.readUInt16LE(0);
    const font = fonts[number > 4 ? number - 1 : number];
    const pattern = isBiff8 ? format.readUInt8(17) >> 2 : format.readUInt8(10) & 0x3f;
    const look = {
      struck: font && (font.readUInt8(2) & 8) > 0,
      red: font && isRed(palette[font.readUInt16LE(4)]),
      filled: pattern > 0 && isColoured(palette[format.readUInt8(isBiff8 ? 18 : 8) & 0x7f]),
    };
    return look.struck || look.red || look.filled ? look : undefined;
  });

  return starts.map((start) => {
    const cells = new Map<number, Look>();
    for (const [type, data] of records(stream, start)) {
      const count = type === MUL_RK ? (data.length - 6) / 6 : Number(CELLS.includes(type));
      for (let n = 0; n < count; n++) {
        const look = looks[data.readUInt16LE(4 + 6 * n)];
        if (look) cells.set(cellKey(data.readUInt16LE(0), data.readUInt16LE(2) + n), look);
      }
    }
    return cells;
  });
}
