import type { Generated, JSONColumnType } from 'kysely';
import type { HoldKind } from '../../identity/accounts/account.ts';
import type { Verdict } from '../standing/verdict.ts';

export type HoldState = 'RECORDED' | 'APPLIED' | 'VERIFIED' | 'NOT_ENFORCED' | 'RELEASED';
export type HoldProof =
  'BIND_REFUSED' | 'READ_BACK' | 'ENTRY_GONE' | 'BIND_ACCEPTED' | 'NO_POLICY' | 'UNCONFIRMED';

/** The five cases of Art. 17. */
export type CompromiseReason =
  'LOSS' | 'THEFT' | 'ROBBERY' | 'IMPROPER_ACCESS' | 'PASSWORD_COMPROMISED';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** An account has at most one hold of each kind in force. */
    holds: {
      id: Generated<string>;
      accountId: string;
      kind: HoldKind;
      reason: CompromiseReason | null;
      note: string | null;
      state: HoldState;
      placedBy: string | null;
      recordedAt: Date;
      /** The same instant by PostgreSQL's clock, which every process shares. The receipt's durations count from it. */
      recordedByDatabase: Generated<Date | null>;
      appliedAt: Date | null;
      verifiedAt: Date | null;
      releasedAt: Date | null;
      proof: HoldProof | null;
      diagnostic: string | null;
      timesRestored: Generated<number>;
      /** What the person could still do at `checkedAt`. Null until the first reading. */
      verdict: JSONColumnType<Verdict | null, string | undefined>;
      checkedAt: Date | null;
      /** When the watch last confirmed the verdict, within an hour of a search of the whole tree by CPF. */
      searchedAt: Date | null;
      /** The account was privileged when the hold began, and counts as such until it ends. */
      privileged: Generated<boolean>;
    };
  }
}
