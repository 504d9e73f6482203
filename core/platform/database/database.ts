import {
  CamelCasePlugin,
  Kysely,
  PostgresDialect,
  sql,
  type PostgresPool,
  type RawBuilder,
} from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import { mergingPools } from './merged-reads.ts';
import { preparing } from './prepared.ts';

/** Each feature declares its own tables here, in its tables.ts. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Tables {}

export type Database = Kysely<Tables>;

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
// A calendar day has no time zone, so it stays text.
types.setTypeParser(pg.types.builtins.DATE, String);

/** How long a connection that holds locks may be silent before PostgreSQL ends it. */
export const STALL_MS = 7000;

export function openPool(config: pg.PoolConfig, log?: Logger): pg.Pool {
  const defaults = { idleTimeoutMillis: 300_000, connectionTimeoutMillis: 10_000, keepAlive: true };
  const pool = new pg.Pool({ ...defaults, ...config });
  // A lost connection is an event on the client, which would end the process if nobody listened.
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool.on('error', ({ message }) => log?.warn(`Lost a PostgreSQL connection: ${message}`));
}

export function openDatabase(url: string, connections: number, log: Logger): Database {
  // JIT compilation would take longer than running any of Guarita's queries.
  // A process that freezes in a transaction must not keep its row locks.
  const options = `-c jit=off -c idle_in_transaction_session_timeout=${STALL_MS}`;
  const pool = openPool({ connectionString: url, max: connections, options, types }, log);
  const prepared = preparing(pool);
  const plugins = [new CamelCasePlugin({ maintainNestedObjectKeys: true })];
  const over = (source: PostgresPool): Database =>
    new Kysely<Tables>({ dialect: new PostgresDialect({ pool: source }), plugins });
  const db = over(prepared);
  const merging = mergingPools(prepared, types);
  mergers.set(db, () => over(merging()));
  return db;
}

const mergers = new WeakMap<Database, () => Database>();
const sources = new WeakMap<Database, Database>();

/** `db` for one request that reads: the reads that it begins together go as one statement. */
export function mergingReads(db: Database): Database {
  const reader = mergers.get(db)?.() ?? db;
  sources.set(reader, sourceOf(db));
  return reader;
}

/** The process's own database, behind a request's. */
export function sourceOf(db: Database): Database {
  return sources.get(db) ?? db;
}

/**
 * For `where(column, '=', anyOf(values))`: one parameter, however many values, or none. A single
 * value goes alone, since PostgreSQL plans a statement with an array again at every call.
 */
export function anyOf<Value extends string | number>(values: readonly Value[]): RawBuilder<Value> {
  return values.length === 1 ? sql`${values[0]}` : sql`any(${values})`;
}

/** A LIKE pattern that finds `text` anywhere, wildcards and all. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** For a transaction that waits on a file or a reader, and holds no lock that others need. */
export async function mayIdle(transaction: Database): Promise<void> {
  await sql`set local idle_in_transaction_session_timeout = 0`.execute(transaction);
}
