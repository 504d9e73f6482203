import { sql } from 'kysely';
import type { Database } from './database.ts';

export interface Locks {
  /** What kind of thing is locked, such as `account`. */
  space: string;
  keys: string[];
  /** If false, keys that someone else has locked are skipped instead of waited for. */
  wait: boolean;
}

/**
 * Runs `work` on one connection that holds the locks, across any number of transactions.
 * PostgreSQL lets go of them when the connection ends, so a killed process leaves none.
 */
export function withLocks<Result>(
  db: Database,
  { space, keys, wait }: Locks,
  work: (db: Database, locked: string[]) => Promise<Result>,
): Promise<Result> {
  const lock = sql`hashtextextended(${space} || key, 0)`;
  const taken = wait
    ? sql`pg_advisory_lock(${lock}) is not null`
    : sql`pg_try_advisory_lock(${lock})`;
  return db.connection().execute(async (connection) => {
    try {
      // Everyone locks in the same order, which prevents deadlocks.
      const { rows } = await sql<{ key: string }>`
        select key from unnest(${keys.toSorted()}::text[]) key where ${taken}`.execute(connection);
      return await work(
        connection,
        rows.map(({ key }) => key),
      );
    } finally {
      await sql`select pg_advisory_unlock_all()`.execute(connection);
    }
  });
}
