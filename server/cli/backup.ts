import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { sql } from 'kysely';
import {
  BadBackup,
  loadBackup,
  readHeader,
  writeBackup,
} from '../../core/oversight/restore/backup.ts';
import { quarantine } from '../../core/oversight/restore/quarantine.ts';
import { COMMAND_LINE } from '../../core/platform/permissions/actor.ts';
import { skipPermissionCheck } from '../../core/platform/permissions/permit.ts';
import { migrateAll, openServices, withDatabase } from '../services.ts';
import { readDatabaseUrl, readSettings } from '../settings.ts';
import { CommandError } from './command-error.ts';

/** The file is renamed into place last, so a file with the final name is complete. */
export async function backup(path: string): Promise<void> {
  const url = readDatabaseUrl(process.env);
  const draft = `${path}.partial`;
  const gzip = createGzip({ level: 3 });
  const write = async (line: string): Promise<void> => {
    if (gzip.destroyed) throw gzip.errored;
    if (!gzip.write(`${line}\n`)) await once(gzip, 'drain');
  };
  try {
    await Promise.all([
      pipeline(gzip, createWriteStream(draft, { mode: 0o600, flush: true })),
      withDatabase(url, (db) => writeBackup(db, write)).then(() => gzip.end()),
    ]);
    await rename(draft, path);
  } catch (error) {
    gzip.destroy();
    await rm(draft, { force: true });
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? new CommandError(`Cannot write ${path} (${code}).`) : error;
  }
  console.log(`Wrote ${path}. Keep GUARITA_ENCRYPTION_KEY somewhere else.`);
}

/** It reads no further than the caller has asked. `readline` would run a thousand of these long lines ahead. */
async function* linesOf(path: string): AsyncGenerator<string> {
  const input = createGunzip().setEncoding('utf8');
  pipeline(createReadStream(path), input).catch(() => {});
  let line = '';
  try {
    for await (const text of input as AsyncIterable<string>) {
      const [first, ...others] = text.split('\n');
      line += first;
      for (const next of others) {
        yield line;
        line = next;
      }
    }
  } catch (error) {
    throw new BadBackup(`It cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (line) yield line;
}

async function load(path: string, url: string): Promise<void> {
  const isInUse = await withDatabase(url, async (db) => {
    const { rows } = await sql`select from pg_tables where tablename = 'accounts'`.execute(db);
    return (
      rows.length > 0 &&
      !!(await db.selectFrom('accounts').select('id').limit(1).executeTakeFirst())
    );
  });
  if (isInUse) throw new CommandError('The database is not empty. Restore into a new one.');
  const lines = linesOf(path);
  try {
    await migrateAll(url, readHeader((await lines.next()).value as string | undefined));
    await withDatabase(url, (db) => loadBackup(db, lines));
  } catch (error) {
    throw error instanceof BadBackup
      ? new CommandError(`Nothing was loaded from ${path}. ${error.message}`)
      : error;
  }
}

/** Without a file, for a database that PostgreSQL's own tools have restored. */
export async function restore(path: string | undefined): Promise<void> {
  const settings = readSettings(process.env);
  if (path) await load(path, settings.databaseUrl);
  await migrateAll(settings.databaseUrl);
  const services = await openServices(settings);
  try {
    await quarantine(skipPermissionCheck({ ...services, actor: COMMAND_LINE }));
  } finally {
    await services.close();
  }
  console.log(
    'Restored. Logins, codes and API tokens are void.\n' +
      'Until an admin confirms on the operations page, Guarita gives no access and no other role can give any.',
  );
}
