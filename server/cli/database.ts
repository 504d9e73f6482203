import { verifyTrail } from '../../core/audit/verify.ts';
import { migrateAll, withDatabase } from '../services.ts';
import { readDatabaseUrl } from '../settings.ts';
import { CommandError } from './command-error.ts';

export async function migrate(): Promise<void> {
  for (const name of await migrateAll(readDatabaseUrl(process.env)))
    console.log(`Applied ${name}.`);
  console.log('The database is up to date.');
}

export async function verifyAudit(): Promise<void> {
  const verdict = await withDatabase(readDatabaseUrl(process.env), verifyTrail);
  if (!verdict.intact) {
    throw new CommandError(`The audit trail is broken: event ${verdict.id} is ${verdict.problem}.`);
  }
  console.log(`The audit trail is intact: ${verdict.events} events. Last hash: ${verdict.hash}`);
}
