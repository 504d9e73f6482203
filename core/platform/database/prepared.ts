import type { PostgresPool, PostgresPoolClient, PostgresQueryResult } from 'kysely';
import pg from 'pg';
import { MERGED } from './merged-reads.ts';

/** Bounds what each connection keeps. Statements beyond it are planned at every call. */
const MAX_STATEMENTS = 600;
const MAX_PARAMETERS = 40;
/** Reads combine in many ways, so they have their own allowance. A connection that uses it up is replaced. */
const MAX_MERGED = 200;
/**
 * A plan made while a table was empty is slow once it fills, so a connection that has been busy makes
 * its plans again. A quiet one keeps them, or every block would wait for the planner.
 */
const REVIEW_EVERY_MS = 5000;
const BUSY_MS = 250;
/** PostgreSQL's answer when a migration has changed the columns of a prepared statement. */
const STALE_STATEMENT = '0A000';

/** Prepares each statement once per connection: most take longer to plan than to run. */
export function preparing(pool: pg.Pool): PostgresPool {
  const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>();
  return {
    end: () => pool.end(),
    async connect() {
      const client = await pool.connect();
      const prepared = clients.get(client) ?? preparingClient(client);
      clients.set(client, prepared);
      return prepared;
    },
  };
}

function preparingClient(client: pg.PoolClient): PostgresPoolClient {
  const names = new Map<string, string>();
  let reviewedAt = performance.now();
  let busyMs = 0;
  let isStale = false;
  let merged = 0;

  async function query<Row>(text: string, values: unknown[]): Promise<PostgresQueryResult<Row>> {
    const isWorthIt = values.length > 0 && values.length <= MAX_PARAMETERS;
    if (!names.has(text)) {
      const isMerged = text.startsWith(MERGED);
      if (isMerged) isStale ||= ++merged >= MAX_MERGED;
      if (isMerged || (isWorthIt && names.size - merged < MAX_STATEMENTS))
        names.set(text, `s${names.size}`);
    }
    const name = names.get(text);
    try {
      if (name && performance.now() - reviewedAt > REVIEW_EVERY_MS) {
        if (busyMs > BUSY_MS) await client.query('discard plans');
        [reviewedAt, busyMs] = [performance.now(), 0];
      }
      const start = performance.now();
      const result = await client.query({ name, text, values });
      if (name) busyMs += performance.now() - start;
      return result as unknown as PostgresQueryResult<Row>;
    } catch (error) {
      isStale ||= error instanceof pg.DatabaseError && error.code === STALE_STATEMENT;
      throw error;
    }
  }

  return {
    // Kysely's other form of `query` takes a cursor, and Guarita opens none.
    query: query as PostgresPoolClient['query'],
    release: (discard?: boolean) => client.release(discard || isStale),
  };
}
