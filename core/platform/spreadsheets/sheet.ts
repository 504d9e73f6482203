import { badInput } from '../common/refusal.ts';
import { mendAccents } from './decode.ts';

const MAX_COLUMNS = 256;
const MAX_CELL_LENGTH = 500;

/** Every cell is text: a date cell reads `2030-06-30`, and an empty one ''. */
export interface SheetRow {
  line: number;
  cells: string[];
  hidden?: boolean;
}

export interface Sheet {
  /** Null for a text file. */
  name: string | null;
  hidden: boolean;
  /** The first `limit` rows that are not empty. */
  read(limit: number): Promise<SheetRow[]>;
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
