import * as ask from './questions.ts';
import { fold, sentences, type Text } from '../../../platform/common/text.ts';
import type { SheetRow } from '../../../platform/spreadsheets/sheet.ts';
import type { Column, ReadTable } from './columns.ts';
import { looksLikeDay, mentionedDate } from './day-cell.ts';
import { namesAStatus } from './headers.ts';
import { digest, type Inquiry } from './inquiry.ts';
import { hasCpf } from './layout.ts';
import type { Mark } from './reading.ts';
import { isFlag, leavingWord, standingOf, standingOfFlag, type Standing } from './status-words.ts';

/** Past this many different statuses in doubt, the rest are one question. */
const MAX_QUESTIONS = 20;

/** Something about a row that may say whether its person is still there. */
interface Sign {
  standing: Standing;
  /** The same for every row with this sign, and in the next file. */
  key: string;
  why: Text;
}

/** `open` waits for an answer, and `aside` was answered with “leave them out”. */
export type Verdict = Mark | { unsettled: 'open' | 'aside' | 'conflict'; why: Text } | null;

/** The rows under a heading such as “Desligados”. */
export interface Section {
  sign: Sign;
  line: number;
  text: string;
}

const withoutDigits = (text: string): string =>
  fold(text)
    .replace(/[^a-z]+/g, ' ')
    .trim() || text;

export function sectionOf(text: string, line: number, standing: Standing): Section {
  return {
    line,
    text,
    sign: { standing, key: `heading ${withoutDigits(text)}`, why: ask.underHeading(text) },
  };
}

/** What the titles above the header, or else the sheet's name, say of everyone. */
export function firstSection(titles: SheetRow[], sheetName: string | null): Section | null {
  const texts = [{ line: 1, cells: [sheetName ?? ''] }, ...titles].map(({ line, cells }) => ({
    line,
    text: cells.filter(Boolean).join(' '),
  }));
  const title = texts.findLast(({ text }) => standingOf(text) === 'current' || leavingWord(text));
  if (!title || standingOf(title.text) === 'current') return null;
  return sectionOf(title.text, title.line, standingOf(title.text) ?? 'unclear');
}

function wordSign({ at, header, hidden }: Column, cell: string, isStatus: boolean): Sign | null {
  const why = ask.saysInColumn(cell, { at, header, hidden });
  if (!isStatus) {
    const word = /\p{L}{3}/u.test(cell) && leavingWord(cell);
    return word ? { standing: 'unclear', key: `word ${at} ${word}`, why } : null;
  }
  const standing = isFlag(header)
    ? standingOfFlag(header, cell)
    : /[\p{L}\d]/u.test(cell)
      ? (standingOf(cell) ?? 'unclear')
      : null;
  if (!standing || (hidden && standing === 'current')) return null;
  return {
    standing: hidden ? 'unclear' : standing,
    key: `status ${at} ${fold(cell.replace(mentionedDate(cell) ?? '', ''))}`,
    why,
  };
}

export const hasFormat = (format: boolean[] | undefined, { fields }: ReadTable): boolean =>
  !!format && [...fields.name, ...fields.cpf].some((at) => format[at]);

/** Returns what finds the signs in a row of this table. */
export function signsIn(table: ReadTable, body: SheetRow[]): (row: SheetRow) => Sign[] {
  const { columns, fields } = table;
  const readers = columns
    .filter(({ at }) => !fields.cpf.includes(at) && !fields.lastDay.includes(at))
    .map((column) => {
      const { at, header, cells } = column;
      const isStatus =
        !fields.name.includes(at) &&
        (namesAStatus(header) || (isFlag(header) && cells.length > 0 && !cells.some(looksLikeDay)));
      const seen = new Map<string, Sign | null>();
      return (row: SheetRow): Sign | null => {
        const cell = row.cells[at] ?? '';
        if (!seen.has(cell)) seen.set(cell, wordSign(column, cell, isStatus));
        return seen.get(cell) ?? null;
      };
    });
  // A colour that every person has in a column is decoration.
  const people = body.filter(hasCpf);
  const telling = columns.filter(
    ({ at }) => people.length < 2 || !people.every(({ marked }) => marked?.[at]),
  );

  return (row) => {
    const signs = readers.flatMap((read) => read(row) ?? []);
    if (hasFormat(row.struck, table))
      signs.push({ standing: 'unclear', key: 'struck', why: ask.struck });
    else if (row.marked && telling.some(({ at }) => row.marked?.[at]))
      signs.push({ standing: 'unclear', key: 'marked', why: ask.coloured });
    return signs;
  };
}

/** Returns what weighs a row's signs, asking about those that are unclear. */
export function weigher(inquiry: Inquiry): (signs: Sign[], line: number) => Verdict {
  const answers = new Map<string, string | null>();

  function answerTo({ key, why }: Sign, line: number): string | null {
    if (answers.has(key)) return answers.get(key) ?? null;
    const isOverflow = answers.size >= MAX_QUESTIONS;
    const id = isOverflow ? 'others' : digest(key);
    const question = isOverflow ? ask.otherMarks : ask.whatItMeans(why);
    const answer = inquiry.ask({
      id,
      line,
      question,
      options: ask.meanings,
      memoryKey: isOverflow ? null : id,
    });
    answers.set(key, answer);
    return answer;
  }

  return (signs, line) => {
    const said = signs.map((sign) => ({
      ...sign,
      means: sign.standing === 'unclear' ? answerTo(sign, line) : sign.standing,
    }));
    const [open, aside, gone, current] = [null, 'aside', 'gone', 'current'].map((meaning) =>
      said.find(({ means }) => means === meaning),
    );
    if (open) return { unsettled: 'open', why: open.why };
    if (aside) return { unsettled: 'aside', why: aside.why };
    if (gone?.standing === 'gone' && current?.standing === 'current')
      return { unsettled: 'conflict', why: sentences(gone.why, current.why) };
    const sign = gone ?? current;
    return sign ? { gone: sign === gone, why: sign.why } : null;
  };
}
