import { sql, type RawBuilder } from 'kysely';
import { STALL_MS, type Database } from './database.ts';

export interface Locks<Found = unknown> {
  /** What kind of thing is locked, such as `account`. */
  space: string;
  keys: string[];
  /** If false, keys that someone else has locked are skipped instead of waited for. */
  wait: boolean;
  /** The work can be cut off and repeated, so `evictYielding` may take its locks. */
  yields?: boolean;
  /** Saves a round trip: a call of a volatile function on the array of locked keys, made once they are locked. */
  read?(locked: RawBuilder<string[]>): RawBuilder<Found>;
}

export interface HeldLocks<Found = unknown> {
  /** The connection that holds the locks. Once they are lost, nothing more can be written on it. */
  db: Database;
  locked: string[];
  /** What `read` gave. */
  found: Found | null;
  /** Throws `LocksLost` unless they are still held. Call it before a write outside PostgreSQL, and not within a transaction. */
  confirm(): Promise<void>;
}

export class LocksLost extends Error {
  override readonly name = 'LocksLost';
}

const HEARTBEAT_MS = STALL_MS / 7;
/** The second number of the shared lock that marks a yielding holder. */
const YIELDING = 1;

const lockOf = (space: string): RawBuilder<unknown> => sql`hashtextextended(${space} || key, 0)`;

/**
 * Runs `work` on one connection that holds the locks, across any number of transactions.
 * PostgreSQL releases them when the connection ends, and ends a connection that falls silent, so
 * neither a killed process nor a frozen one keeps any.
 */
export function withLocks<Result, Found = unknown>(
  pool: Database,
  { space, keys, wait, yields = false, read }: Locks<Found>,
  work: (held: HeldLocks<Found>) => Promise<Result>,
): Promise<Result> {
  const taken = wait
    ? sql`pg_advisory_lock(${lockOf(space)}) is not null`
    : sql`pg_try_advisory_lock(${lockOf(space)})`;
  return pool.connection().execute(async (db) => {
    let heardAt = performance.now();
    async function beat(): Promise<void> {
      const sentAt = performance.now();
      await sql`select`.execute(db).catch(throwLost);
      heardAt = sentAt;
    }
    // Another process can evict a yielding holder at any moment, so that one always asks.
    const confirm = async (): Promise<void> => {
      if (yields || performance.now() - heardAt > STALL_MS / 2) await beat();
    };
    const heartbeat = setInterval(() => void beat().catch(() => {}), HEARTBEAT_MS);

    try {
      // Everyone locks in the same order, which prevents deadlocks.
      const { rows } = await sql<{ locked: string[]; found: Found | null }>`
        with held as materialized (
          select set_config('idle_session_timeout', ${String(STALL_MS)}, false),
            case when ${yields} then pg_advisory_lock_shared(0, ${YIELDING}) end,
            array(select key from unnest(${keys.toSorted()}::text[]) key where ${taken}) locked)
        select locked, ${read?.(sql`locked`) ?? sql`null`} found from held`.execute(db);
      return await work({
        db,
        confirm,
        locked: rows[0]?.locked ?? [],
        found: rows[0]?.found ?? null,
      });
    } finally {
      clearInterval(heartbeat);
      await sql`select pg_advisory_unlock_all(), set_config('idle_session_timeout', '0', false)`
        .execute(db)
        .catch(throwLost);
    }
  });
}

/** Ends the connections of yielding work that holds any of these keys. Returns whether there were any. */
export async function evictYielding(db: Database, space: string, keys: string[]): Promise<boolean> {
  const { rows } = await sql`
    with held as materialized (
      select pid, objsubid, (classid::bigint << 32) | objid::bigint id from pg_locks
      where locktype = 'advisory' and granted
        and database = (select oid from pg_database where datname = current_database())
    ), holders as materialized (
      select pid from held
      where objsubid = 1 and id in (select ${lockOf(space)} from unnest(${keys}::text[]) key)
      intersect select pid from held where objsubid = 2 and id = ${YIELDING}
    )
    select pg_terminate_backend(pid) from holders`.execute(db);
  return rows.length > 0;
}

function throwLost(cause: unknown): never {
  throw new LocksLost('The connection that held the locks was ended', { cause });
}

/** Whether any connection holds the lock on `key`, without trying to take it. */
export function isLocked(space: string, key: RawBuilder<string>): RawBuilder<boolean> {
  return sql`(select ${lockOf(space)} from (select ${key} as key) asked) in (
    select (classid::bigint << 32) | objid::bigint from pg_locks
    where locktype = 'advisory' and granted and objsubid = 1
      and database = (select oid from pg_database where datname = current_database()))`;
}
