import { migrateAll } from '../services.ts';
import { readDatabaseUrl } from '../settings.ts';

export async function migrate(): Promise<void> {
  for (const name of await migrateAll(readDatabaseUrl(process.env)))
    console.log(`Applied ${name}.`);
  console.log('The database is up to date.');
}
