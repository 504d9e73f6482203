import type { Generated, JSONColumnType, Selectable } from 'kysely';
import type { Tables } from '../../platform/database/database.ts';

/** What an account shares with one whose entry is gone. */
export type Clue = 'CPF' | 'DN' | 'LOGIN' | 'EMPLOYEE_NUMBER';

/** `OBSOLETE`: the old entry came back or found another successor, or the new one is gone too. */
export type SuccessionState = 'OPEN' | 'SAME' | 'DIFFERENT' | 'OBSOLETE';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** An account that may be the same person as one whose entry is gone, for someone to decide. */
    successions: {
      id: Generated<string>;
      formerId: string;
      accountId: string;
      clue: Clue;
      /** The groups, by entry id, that named the account by one of the former's names when it was found. */
      groups: JSONColumnType<{ groupId: string; groupName: string }[], string | undefined>;
      state: Generated<SuccessionState>;
      foundAt: Date;
      decidedAt: Date | null;
      decidedBy: string | null;
      note: string | null;
    };
  }
}

export type Succession = Selectable<Tables['successions']>;
