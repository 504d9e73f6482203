import type { Generated, JSONColumnType, Selectable } from 'kysely';
import type { Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Doubt, ExcerptRow, Reading, ReadingChoices } from './reading/reading.ts';

/** What a roster lists: who left, who arrives, or everyone who works on the contract now. */
export type RosterPurpose = 'DEPARTURES' | 'ARRIVALS' | 'CURRENT_STAFF';
export type RosterState = 'PREVIEW' | 'RUNNING' | 'DONE' | 'STOPPED';
export type RosterResult = 'DONE' | 'REFUSED';

/** In the order of a run, which takes access away before it gives any. */
export const OUTCOMES = ['LEFT', 'CHANGED', 'NEW', 'PROBLEM', 'SAME'] as const;
export type RosterOutcome = (typeof OUTCOMES)[number];
export const ACTIONABLE: RosterOutcome[] = ['LEFT', 'CHANGED', 'NEW'];

/** What the comparison says of one line, or of one person whom no line names. */
export interface Finding {
  outcome: RosterOutcome;
  line: number | null;
  name: string | null;
  cpf: string | null;
  /** Only ever an account that the contract's registrars answer for. */
  accountId: string | null;
  /** Null means now for someone who left. */
  lastDay: Day | null;
  previousLastDay: Day | null;
  note: Text | null;
  /** The name on the line, where `name` is the account's and differs. */
  sheetName: string | null;
  question: RosterQuestion | null;
  /** The accounts that the question offers. */
  candidateIds: string[] | null;
  /** The registrar said who this is: `accountId`, or with none a new person. */
  answered: boolean | null;
}

/** NAME: the CPF's account has another name. ACCOUNT: an account with no CPF resembles the name. */
export type RosterQuestion = 'NAME' | 'ACCOUNT';

/** A registrar's answer to a line's question. A null account means a new person. */
export interface Match {
  cpf: string;
  name: string;
  accountId: string | null;
}

export interface ComparedRow extends Finding {
  rosterId: string;
  position: number;
  result: RosterResult | null;
  resultNote: Text | null;
}

export interface Layout extends Pick<Reading, 'sheets' | 'sheet' | 'columns' | 'mapping'> {
  /** What the person chose, so that the file can be read the same way again. */
  choices: ReadingChoices;
  /** Absent from what an earlier version stored, like `excerpt`. */
  doubts?: Doubt[];
  excerpt?: ExcerptRow[];
}

export type Counts = Record<RosterOutcome, number>;

interface RostersTable {
  id: Generated<string>;
  contractId: string;
  purpose: RosterPurpose;
  /** Null for pasted cells. */
  fileName: string | null;
  state: RosterState;
  layout: JSONColumnType<Layout>;
  counts: JSONColumnType<Counts>;
  /** How many were on the contract at the comparison. */
  headcount: number;
  /** A digest of the findings. A confirmation holds only for the findings that were shown. */
  fingerprint: string;
  done: Generated<number>;
  refused: Generated<number>;
  createdAt: Date;
  confirmedBy: string | null;
  /** The holder, if a substitute confirmed it. */
  confirmedOnBehalfOf: string | null;
  confirmedFrom: string | null;
  confirmedAt: Date | null;
  finishedAt: Date | null;
  stopReason: JSONColumnType<Text | null, undefined, string | null>;
}

export type Roster = Selectable<RostersTable>;

declare module '../../platform/database/database.ts' {
  interface Tables {
    rosters: RostersTable;
    /** Kept only until the confirmation: a supplier's file may hold much that Guarita has no use for. */
    rosterFiles: {
      rosterId: string;
      bytes: Uint8Array;
      matches: JSONColumnType<Match[], undefined>;
    };
    rosterRows: ComparedRow;
  }
}
