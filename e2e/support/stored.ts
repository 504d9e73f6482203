import { sql } from 'kysely';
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
