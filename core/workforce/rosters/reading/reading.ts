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
  mapping?: Mapping | undefined;
}

export interface RosterRow {
  /** As the person's editor or spreadsheet numbers it. */
  line: number;
  name: string;
  /** Eleven digits. */
  cpf: string;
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
  columns: { header: string; samples: string[] }[];
  /** With a null `cpf` there are no rows, and a problem says so. */
  mapping: Mapping;
  rows: RosterRow[];
  problems: RosterProblem[];
}
