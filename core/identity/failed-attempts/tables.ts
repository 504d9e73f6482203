import type { Generated, Selectable } from 'kysely';
import type { Tables } from '../../platform/database/database.ts';
import type { Cause } from './causes.ts';

export type AttemptSource = 'GUARITA' | 'DIRECTORY';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Art. 10, sole paragraph. A login that names no account is left out: it may be a password. */
    failedAttempts: {
      id: Generated<number>;
      at: Date;
      accountId: string | null;
      unitCode: string | null;
      source: AttemptSource;
      cause: Cause;
      address: string | null;
      /** The record in the directory's log, so that reading it twice stores it once. */
      logId: string | null;
    };
    /** Each account's latest accepted bind in the directory's log. */
    lastBinds: { accountId: string; at: Date };
    /** One row, once the directory's log has been read. */
    bindLogCursor: { onlyRow: Generated<boolean>; cursor: string | null; readAt: Date };
  }
}

export type FailedAttempt = Selectable<Tables['failedAttempts']>;
