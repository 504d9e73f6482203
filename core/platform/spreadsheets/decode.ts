import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** Excel's “CSV”, “CSV (Macintosh)” and “CSV (MS-DOS)”. The first wins a tie. */
const CODE_PAGES = ['windows-1252', 'macintosh', 'cp850'] as const;

/** Accents where Portuguese puts them, in the case of the letters around them. */
const PORTUGUESE =
  /(?<=\p{L})[áàâãçéêíóôõúü](?!\p{Lu})|(?<!\p{Ll})[ÁÂÃÇÉÊÍÓÔÕÚÜ](?!\p{Ll})|(?<!\p{L})[ÁÂÉÊÍÓÔÚáéíóú]/gu;

export function wideEncoding(bytes: Buffer): (typeof MARKS)[number][1] | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // With no mark, UTF-16 shows in the zero that is half of each Latin letter.
  const sample = bytes.subarray(0, 512);
  const zeros = (side: number) => sample.filter((byte, at) => !byte && at % 2 === side).length;
  if (zeros(1) > sample.length / 3) return 'utf-16le';
  return zeros(0) > sample.length / 3 ? 'utf-16be' : undefined;
}

function likeliestCodePage(sample: Buffer): (typeof CODE_PAGES)[number] {
  const score = (page: (typeof CODE_PAGES)[number]) =>
    iconv.decode(sample, page).match(PORTUGUESE)?.length ?? 0;
  return CODE_PAGES.reduce((best, page) => (score(page) > score(best) ? page : best));
}

/**
 * Splits the bytes after each line that has a non-ASCII byte. Each piece is decoded separately, so
 * a file joined from two encodings still reads.
 */
function* stretches(bytes: Buffer): Generator<Buffer> {
  let start = 0;
  for (const match of bytes.toString('latin1').matchAll(/[\x80-\xff][^\r\n]*/g)) {
    const end = match.index + match[0].length;
    yield bytes.subarray(start, end);
    start = end;
  }
  yield bytes.subarray(start);
}

/** A stray byte among UTF-8 accents must cost one letter, which is reported, not garble them all. */
function isMostlyUtf8(part: Buffer): boolean {
  return isUtf8(part) || /\xc3[\x80-\xbf]/.test(part.toString('latin1'));
}

export function decodeText(bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (wide) return iconv.decode(bytes, wide);
  const body = bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  if (isUtf8(body)) return body.toString();

  const sample: Buffer[] = [];
  for (const part of stretches(body)) {
    if (sample.length < 200 && !isMostlyUtf8(part)) sample.push(part.subarray(-500));
  }
  const codePage = likeliestCodePage(Buffer.concat(sample));
  let text = '';
  for (const part of stretches(body)) {
    text += isMostlyUtf8(part) ? part.toString() : iconv.decode(part, codePage);
  }
  return text;
}

/** Undoes `ConceiÃ§Ã£o`: UTF-8 that Excel opened as Windows-1252, and saved again. */
export function mendAccents(text: string): string {
  if (!/Ã[^\p{ASCII}]/u.test(text)) return text;
  // Windows keeps the bytes that its code page lacks, such as the second of Á, as controls.
  const byteOf = (letter: string) => iconv.encode(letter, letter > '\xff' ? 'cp1252' : 'latin1');
  const bytes = Buffer.concat([...text].map(byteOf));
  return isUtf8(bytes) && !bytes.includes('?') ? bytes.toString() : text;
}
