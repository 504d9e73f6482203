import { Migrator, sql, type Migration } from 'kysely';
import type { Database } from './database.ts';
import { MIGRATIONS } from './migrations/index.generated.ts';

function migrator(db: Database): Migrator {
  const migrations = Object.entries(MIGRATIONS).map(([name, script]): [string, Migration] => [
    name,
    { up: async (transaction) => void (await sql.raw(script).execute(transaction)) },
  ]);
  const getMigrations = async (): Promise<Record<string, Migration>> =>
    Object.fromEntries(migrations);
  return new Migrator({ db: db.withoutPlugins(), provider: { getMigrations } });
}

/** Applies what is missing, all or nothing, and returns the names. */
export async function migrate(db: Database, upTo?: string): Promise<string[]> {
  const { error, results = [] } = await (upTo
    ? migrator(db).migrateTo(upTo)
    : migrator(db).migrateToLatest());
  if (error) throw error;
  return results.map(({ migrationName }) => migrationName);
}

export async function pendingMigrations(db: Database): Promise<string[]> {
  const all = await migrator(db).getMigrations();
  return all.filter(({ executedAt }) => !executedAt).map(({ name }) => name);
}
