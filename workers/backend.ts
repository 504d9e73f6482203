import { runMigrations } from 'bullmq';
import type pg from 'pg';
import type { Logger } from 'pino';
import { openPool } from '../core/database/database.ts';

/**
 * Connections for BullMQ's PostgreSQL backend. Its commits do not wait for the disk: a job is only
 * a nudge, and the sweep replaces one that a crash loses.
 */
export function queuePool(url: string, connections: number, log?: Logger): pg.Pool {
  const options = '-c search_path=bullmq -c synchronous_commit=off';
  return openPool({ connectionString: url, max: connections, options }, log);
}

export async function migrateQueues(url: string): Promise<void> {
  const pool = queuePool(url, 1);
  const client = await pool.connect();
  try {
    await runMigrations(client);
  } finally {
    client.release();
    await pool.end();
  }
}
