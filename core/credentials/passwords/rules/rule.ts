import type { Text } from '../../../platform/common/text.ts';
import type { Figures } from '../figures.ts';
import type { Reading } from './reading.ts';

/** Whose password it is, as far as the caller may be told. */
export interface Owner {
  login: string;
  name?: string;
  email?: string | null;
  employeeNumber?: string | null;
  cpf?: string | null;
  unitCode?: string | null;
}

export interface Candidate {
  /** Composed (NFC), and no longer than `MAX_LENGTH`. */
  password: string;
  reading: Reading;
  figures: Figures;
  owner: Owner;
}

export interface Rule {
  id: string;
  /** What it demands, with its article. Null where these figures demand nothing. */
  demand(figures: Figures): Text | null;
  isMet(candidate: Candidate): boolean | Promise<boolean>;
}

export const MAX_LENGTH = 256;
