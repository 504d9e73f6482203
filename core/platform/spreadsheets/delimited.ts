import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { badInput, type Refusal } from '../common/refusal.ts';
import { checkColumn, visibleText, type SheetRow } from './sheet.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const CHUNK_BYTES = 8 * 1024;
const MAX_LINES = 250_000;

const openQuote = (line: number): Refusal =>
  badInput('file', {
    pt: `A linha ${line} abre aspas (") que não se fecham, e engole as seguintes. Apague essas aspas.`,
    en: `Line ${line} opens a quote (") that does not close, and swallows the next lines. Delete it.`,
  });

const tooManyLines = (): Refusal =>
  badInput('file', {
    pt: 'O arquivo tem mais de 250.000 linhas, contando as vazias. Divida-o em partes.',
    en: 'The file has more than 250,000 lines, counting empty ones. Split it into parts.',
  });

/** Unwraps `="0123"` and `'0123`, which keep Excel from dropping zeros, and quotes with padding. */
export const unguarded = (cell: string): string =>
  cell.trim().replace(/^=?"([^"]*)"$|^'(?=[\d=+@-])/s, '$1');

function setsLandmarkApart(line: string, separator: string, landmark: RegExp): boolean {
  const fields = line.split(separator, 300);
  return fields.length > 1 && fields.some((field) => landmark.test(field.replace(/["=']/g, '')));
}

function likeliestSeparator(text: string, landmark: RegExp): string {
  const lines = text.trimStart().slice(0, 65_536).split('\n', 200);
  const score = (separator: string) =>
    lines.filter((line) => line.includes(separator)).length +
    lines.filter((line) => setsLandmarkApart(line, separator, landmark)).length * lines.length;
  return SEPARATORS.reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Excel saves every row that was ever formatted, which can be a million empty ones. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && '\r\n\t;, '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function withPlainLineEnds(text: string): string {
  const lines = text.split(/\r{0,2}\n|\r/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw tooManyLines();
  return lines.join('\n');
}

/**
 * The first `limit` rows of a CSV or of pasted cells. `landmark` matches a whole cell that most rows
 * have: it shows which character separates cells, and when a stray quote has swallowed rows.
 */
export async function readDelimited(
  source: string,
  landmark: RegExp,
  limit: number,
): Promise<SheetRow[]> {
  const declared = /^"?sep=([^"\r\n\p{Cs}])"?[;,\t ]*(?=[\r\n])/iu.exec(source);
  const text = withPlainLineEnds(withoutEmptyTail(source.slice(declared?.[0].length)));
  const separator = declared?.[1] ?? likeliestSeparator(text, landmark);
  const rows: SheetRow[] = [];
  let line = 1;

  function take(record: string[]): null {
    if (rows.length >= limit) return null;
    const filled = record.findLastIndex((cell) => cell.trim() !== '');
    checkColumn(filled, line);
    const raw = record.slice(0, filled + 1);
    const innerLines = raw.flatMap((cell) => (cell.includes('\n') ? cell.split('\n') : []));
    if (innerLines.some((inner) => setsLandmarkApart(inner, separator, landmark))) {
      throw openQuote(line);
    }
    const cells = raw.map((cell) => visibleText(unguarded(cell)));
    if (cells.some(Boolean)) rows.push({ line, cells });
    line += record.join('').split('\n').length;
    return null;
  }

  function* chunks(): Generator<Buffer> {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length && rows.length < limit; at += CHUNK_BYTES) {
      yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  }

  const parser = parse({
    delimiter: separator,
    record_delimiter: '\n',
    ltrim: separator !== '\t' && separator !== ' ',
    relax_quotes: true,
    relax_column_count: true,
    on_record: take,
  });
  try {
    await pipeline(chunks, parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Stopping at the limit may cut a quoted cell short.
    if (rows.length < limit) throw openQuote(line);
  }
  return rows;
}
