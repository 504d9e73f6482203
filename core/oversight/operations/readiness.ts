import { sql } from 'kysely';
import type { Services } from '../../platform/context.ts';
import type { Database } from '../../platform/database/database.ts';
import {
  databaseFaultOf,
  recentFault,
  type DatabaseFault,
} from '../../platform/database/faults.ts';
import { readDelays, type Delay } from './delays.ts';

export interface Readiness {
  /** Whether a block can be recorded. */
  database: boolean;
  databaseFault: DatabaseFault | 'UNAVAILABLE' | null;
  directory: boolean;
  /** Null if PostgreSQL could not tell. */
  overdueBlocks: number | null;
  delayCauses: Delay['cause'][];
}

/** Commits a write to the table that every change writes, and leaves nothing there. */
async function probe(db: Database): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    await sql`set local lock_timeout = '2s'`.execute(transaction);
    const { id } = await transaction
      .insertInto('auditQueue')
      .values({ events: '[]' })
      .returning('id')
      .executeTakeFirstOrThrow();
    await transaction.deleteFrom('auditQueue').where('id', '=', id).execute();
  });
}

export async function readReadiness(services: Services): Promise<Readiness> {
  const [databaseFault, directory, delays] = await Promise.all([
    probe(services.db).then(
      () => recentFault(services),
      (error: unknown) => databaseFaultOf(error) ?? ('UNAVAILABLE' as const),
    ),
    services.directory.ping().then(
      () => true,
      () => false,
    ),
    readDelays(services).catch(() => null),
  ]);
  return {
    database: !databaseFault,
    databaseFault,
    directory,
    overdueBlocks: delays && delays.reduce((sum, { blocks }) => sum + blocks, 0),
    delayCauses: (delays ?? []).filter(({ blocks }) => blocks > 0).map(({ cause }) => cause),
  };
}
