import type { PostgresPool, PostgresPoolClient, PostgresQueryResult } from 'kysely';
import pg from 'pg';

/** Bounds what each connection keeps. Statements beyond it are planned at every call. */
const MAX_STATEMENTS = 600;
const MAX_PARAMETERS = 40;
/** Plans expire quickly, because one made while a table was empty is slow once it fills. */
const PLAN_LIFE_MS = 5000;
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
  let plannedAt = performance.now();
  let isStale = false;

  async function query<Row>(text: string, values: unknown[]): Promise<PostgresQueryResult<Row>> {
    const isWorthIt = values.length > 0 && values.length <= MAX_PARAMETERS;
    if (isWorthIt && !names.has(text) && names.size < MAX_STATEMENTS) {
      names.set(text, `s${names.size}`);
    }
    const name = names.get(text);
    try {
      if (name && performance.now() - plannedAt > PLAN_LIFE_MS) {
        plannedAt = performance.now();
        await client.query('discard plans');
      }
      return (await client.query({ name, text, values })) as unknown as PostgresQueryResult<Row>;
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
