import { badInput } from '../common/refusal.ts';
import { mendAccents } from './decode.ts';

export const MAX_COLUMNS = 256;
const MAX_CELL_LENGTH = 500;

/** A merged range. `column` is its first, and the other two are its size. */
export interface Span {
  column: number;
  columns: number;
  rows: number;
}

/**
 * Every cell is text, and an empty one is ''. A date cell reads `2030-06-30`, or `2030-06-30 17:00`
 * if it is not a whole day, and a time alone reads `17:00`.
 */
export interface SheetRow {
  line: number;
  cells: string[];
  hidden?: boolean;
  /** By column: the text is in strike-through. Absent if none is. */
  struck?: boolean[];
  /** By column: the text is red, or the cell has a coloured fill. Absent if none has. */
  marked?: boolean[];
  /** The merged ranges that start in this row. Their text is repeated down their first column. */
  spans?: Span[];
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  hidden: boolean;
  /** The first `limit` rows that are not empty. */
  read(limit: number): Promise<SheetRow[]>;
  /** Valid after `read`. The first column is 0. */
  hiddenColumns(): number[];
}

/** What a person sees in a cell: composed accents, single spaces and nothing invisible. */
export function visibleText(raw: string): string {
  return mendAccents(raw.trimStart().slice(0, MAX_CELL_LENGTH))
    .replace(/[\p{Cf}\p{Cs}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

export function checkColumn(column: number, line: number): void {
  if (column < MAX_COLUMNS) return;
  throw badInput('file', {
    pt: `A linha ${line} tem mais de ${MAX_COLUMNS} colunas. Apague as que não são necessárias.`,
    en: `Line ${line} has more than ${MAX_COLUMNS} columns. Delete those that are not needed.`,
  });
}
