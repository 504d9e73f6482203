import { sql } from 'kysely';
import { sealEvents } from '../../core/platform/audit/seal.ts';
import type { Database } from '../../core/platform/database/database.ts';
import type { Testbed } from './testbed.ts';

/** Every row of every table, the queues' included, in lower case. */
export async function everythingStored({ services }: Testbed) {
  const { rows } = await sql`
    select query_to_xml(format('table %I.%I', schemaname, tablename), true, true, '')::text
    from pg_tables where schemaname not in ('pg_catalog', 'information_schema')`.execute(
    services.db,
  );
  return JSON.stringify(rows).toLowerCase();
}

/** The database, with every event so far in `audit_events`. */
export async function sealed(db: Database): Promise<Database> {
  await sealEvents(db);
  return db;
}
