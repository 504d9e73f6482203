import { sql, type RawBuilder } from 'kysely';
import type { Database, Tables } from './database.ts';

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, '_$&').toLowerCase();

/** Rows of one shape as one JSON parameter, with the database's column names. */
export function toRecords<Row extends object>(rows: Row[]): string {
  const keys = Object.keys(rows[0] ?? {}) as (keyof Row & string)[];
  const columns = keys.map((key) => [key, snakeCase(key)] as const);
  return JSON.stringify(
    rows.map((row) => {
      const record: Record<string, unknown> = {};
      for (const [key, column] of columns) record[column] = row[key];
      return record;
    }),
  );
}

/** Many rows as a table to select from, at the cost of one parameter. Missing columns are null. */
export function recordSet(table: keyof Tables, rows: object[]): RawBuilder<unknown> {
  return sql`json_populate_recordset(null::${sql.table(table)}, ${toRecords(rows)})`;
}

/** The columns of `row`, for an INSERT or a SELECT. `table` qualifies them. */
export function columnsOf(row: object, table?: string): RawBuilder<unknown> {
  return sql.join(Object.keys(row).map((key) => sql.ref(table ? `${table}.${key}` : key)));
}

/** An INSERT of rows of one shape. */
export function inserting(table: keyof Tables, rows: object[]): RawBuilder<unknown> {
  const columns = columnsOf(rows[0] ?? {});
  return sql`insert into ${sql.table(table)} (${columns}) select ${columns} from ${recordSet(table, rows)}`;
}

/** Runs writes that do not depend on each other in one round trip. */
export async function inOneStatement(db: Database, writes: RawBuilder<unknown>[]): Promise<void> {
  if (writes.length === 0) return;
  await sql`with ${sql.join(writes.map((write, index) => sql`${sql.raw(`write_${index}`)} as (${write})`))} select`.execute(
    db,
  );
}
