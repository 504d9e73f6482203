import type { Day } from '../../../platform/common/days.ts';
import type { Text } from '../../../platform/common/text.ts';

export const MAX_ROSTER_BYTES = 10 * 1024 * 1024;
export const MAX_ROSTER_ROWS = 50_000;

/** Which column, counted from 0, holds each field. Null where there is none. */
export interface Mapping {
  name: number | null;
  cpf: number | null;
  lastDay: number | null;
}

/** What a person may choose on screen when the reader's own choice is wrong or missing. */
export interface ReadingChoices {
  sheet?: string | undefined;
  /** Answers the three questions about columns at once. */
  mapping?: Mapping | undefined;
  /** By the id of the doubt. `name`, `cpf` and `lastDay` may be answered unasked. */
  answers?: Answers | undefined;
  /** What was answered for earlier files, by `Reading.signature`. */
  remembered?: Record<string, Answers> | undefined;
}

export interface RosterRow {
  /** As the person's editor or spreadsheet numbers it. */
  line: number;
  name: string;
  /** Eleven digits. */
  cpf: string;
  lastDay: Day | null;
  mark?: Mark;
  /** With no last day: a cell that mentions a date, which may be that day. */
  unreadDate?: string;
}

/** What the sheet says of a person, by a word, a heading or formatting. */
export interface Mark {
  gone: boolean;
  why: Text;
  /** The row's date is the end of a term, and may not be the day on which the person left. */
  hasTerm?: boolean;
}

export interface ReadColumn {
  header: string;
  samples: string[];
  hidden?: boolean;
  field?: keyof Mapping;
}

export type Answers = Record<string, string>;

/** The id of the doubt about which sheet to read. Its answer is `ReadingChoices.sheet`. */
export const SHEET = 'sheet';

/** Something that the reader will not guess. */
export interface Doubt {
  id: string;
  line: number;
  question: Text;
  options: { value: string; label: Text }[];
  /** Null while it is open. */
  answer: string | null;
  /** The answer was given for an earlier file. */
  remembered: boolean;
}

/** One of the sheet's first rows, and what the reader made of it. */
export interface ExcerptRow {
  line: number;
  cells: string[];
  struck: boolean;
  marked: boolean;
  readAs: 'HEADER' | 'PERSON' | 'GONE' | 'DOUBT' | 'PROBLEM' | 'PASSED_OVER';
  name: string | null;
  lastDay: Day | null;
}

export interface RosterProblem {
  line: number;
  message: Text;
  /** Whom the line may be about, as far as it could be read. Nobody is offboarded for being on it. */
  cpf: string | null;
  name: string | null;
}

/** A file that cannot be read at all is a `Refusal` instead. */
export interface Reading {
  /** A workbook's sheets, and the one that was read. Empty and null for text. */
  sheets: string[];
  sheet: string | null;
  columns: ReadColumn[];
  /** With a null `cpf` there are no rows, and a doubt says so. */
  mapping: Mapping;
  rows: RosterRow[];
  problems: RosterProblem[];
  /** While one is open, the rows are provisional and nothing may be done with them. */
  doubts: Doubt[];
  excerpt: ExcerptRow[];
  /** A digest of the header, the same for every file of this layout. Null with no header. */
  signature: string | null;
  /** The answers that were given for this file and hold for the next. They quote no cell. */
  toRemember: Answers;
}

export function openDoubts({ doubts = [] }: { doubts?: Doubt[] }): Doubt[] {
  return doubts.filter(({ answer }) => answer === null);
}
