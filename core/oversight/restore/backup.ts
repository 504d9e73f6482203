import { sql, type RawBuilder } from 'kysely';
import { inSnapshot } from '../../platform/audit/verify.ts';
import { setSwitch } from '../../platform/common/switches.ts';
import { mayIdle, type Database } from '../../platform/database/database.ts';
import { MIGRATIONS } from '../../platform/database/migrations/index.generated.ts';

/** The first line of a backup. Each later one is a table's name, a tab and rows as a JSON array. */
interface Header {
  guaritaBackup: 1;
  migration: string;
}

export class BadBackup extends Error {}

const ROWS_PER_LINE = 2000;
/** A larger row, such as a roster with its file, is read by itself and gets a line of its own. */
const MAX_SHARED_ROW_BYTES = 8192;
const END = 'end';

/** Guarita's tables, each after those that it refers to. */
async function tablesInOrder(db: Database): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    with recursive depths (id, depth) as (
      select oid, 0 from pg_class
      where relkind = 'r' and relnamespace = current_schema()::regnamespace and relname not like 'kysely%'
      union
      select conrelid, depth + 1 from pg_constraint join depths on id = confrelid where conrelid <> confrelid)
    select id::regclass::text as name from depths group by id order by max(depth), 1`.execute(db);
  return rows.map(({ name }) => name);
}

/** A table's rows as JSON, a line's worth at a time. */
async function* rowsOf(db: Database, table: string): AsyncGenerator<string[]> {
  const all = sql`select ctid, row_to_json(each)::text json from ${sql.table(table)} each`;
  // `offset 0` keeps PostgreSQL from making each row's JSON twice.
  await sql`
    declare every_row no scroll cursor for
    select ctid, case when octet_length(json) <= ${sql.lit(MAX_SHARED_ROW_BYTES)} then json end json
    from (${all} offset 0) _`.execute(db);
  for (;;) {
    const { rows } = await sql<{
      ctid: string;
      json: string | null;
    }>`fetch ${sql.lit(ROWS_PER_LINE)} from every_row`.execute(db);
    if (rows.length === 0) break;
    const small = rows.flatMap(({ json }) => json ?? []);
    if (small.length > 0) yield small;
    for (const { ctid } of rows.filter(({ json }) => json === null)) {
      const large = await sql<{ json: string }>`${all} where ctid = ${ctid}::tid`.execute(db);
      yield large.rows.map(({ json }) => json);
    }
  }
  await sql`close every_row`.execute(db);
}

/** One snapshot of everything but the queues, while Guarita runs. */
export function writeBackup(
  database: Database,
  write: (line: string) => Promise<void>,
): Promise<void> {
  return inSnapshot(database, async (db) => {
    const applied = await sql<{
      name: string;
    }>`select max(name) as name from kysely_migration`.execute(db);
    await write(
      JSON.stringify({ guaritaBackup: 1, migration: applied.rows[0]?.name ?? '' } satisfies Header),
    );
    for (const table of await tablesInOrder(db))
      for await (const rows of rowsOf(db, table)) await write(`${table}\t[${rows.join()}]`);
    await write(END);
  });
}

/** The migration that a backup was made at. */
export function readHeader(line: string | undefined): string {
  const migration = /^\{"guaritaBackup":1,"migration":"([\w-]+)"\}$/.exec(line ?? '')?.[1];
  if (!migration) throw new BadBackup('It is not a backup of Guarita.');
  if (!(migration in MIGRATIONS)) throw new BadBackup('It was made by a later release of Guarita.');
  return migration;
}

/** A row may refer to one of its own table on a later line, so those references are checked last. */
async function deferSelfReferences(db: Database): Promise<() => Promise<void>> {
  const { rows } = await sql<{ tableName: string; name: string }>`
    select conrelid::regclass::text table_name, conname name from pg_constraint
    where contype = 'f' and conrelid = confrelid and not condeferrable
      and connamespace = current_schema()::regnamespace`.execute(db);
  async function make(mode: RawBuilder<unknown>): Promise<void> {
    for (const { tableName, name } of rows)
      await sql`alter table ${sql.table(tableName)} alter constraint ${sql.id(name)} ${mode}`.execute(
        db,
      );
  }
  await make(sql`deferrable`);
  await sql`set constraints all deferred`.execute(db);
  return async () => {
    await sql`set constraints all immediate`.execute(db);
    await make(sql`not deferrable`);
  };
}

/** Loads all of it or nothing, into a database that was migrated to the header's migration. */
export function loadBackup(database: Database, lines: AsyncIterable<string>): Promise<void> {
  return database.transaction().execute(async (db) => {
    await mayIdle(db);
    const checkReferences = await deferSelfReferences(db);
    const tables = await tablesInOrder(db);
    // The rows that migrations put there.
    await sql`delete from audit_head`.execute(db);
    await sql`delete from units`.execute(db);
    let isWhole = false;
    for await (const line of lines) {
      isWhole = line === END;
      if (isWhole) continue;
      const table = line.slice(0, line.indexOf('\t'));
      if (!tables.includes(table)) throw new BadBackup('It is damaged.');
      await sql`insert into ${sql.table(table)} overriding system value
        select * from json_populate_recordset(null::${sql.table(table)}, ${line.slice(table.length + 1)})`.execute(
        db,
      );
    }
    if (!isWhole) throw new BadBackup('It is cut short.');
    await checkReferences();

    const counters = await sql<{ tableName: string; columnName: string; sequence: string }>`
      select * from (
        select table_name::text, column_name::text, pg_get_serial_sequence(table_name, column_name) sequence
        from information_schema.columns where table_schema = current_schema()) _
      where sequence is not null`.execute(db);
    for (const { tableName, columnName, sequence } of counters.rows) {
      await sql`select setval(${sequence}, max(${sql.ref(columnName)})) from ${sql.table(tableName)}`.execute(
        db,
      );
    }
    // Before anyone can start a worker on it.
    await setSwitch({ db }, 'restored', true);
  });
}
