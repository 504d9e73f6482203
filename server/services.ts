import { FEATURES } from '../core/features.generated.ts';
import { startSealer } from '../core/platform/audit/seal.ts';
import { createSigner } from '../core/platform/audit/signature.ts';
import { createCipher } from '../core/platform/common/cipher.ts';
import { systemClock, type Clock } from '../core/platform/common/clock.ts';
import type { Services } from '../core/platform/context.ts';
import { openDatabase, type Database } from '../core/platform/database/database.ts';
import { withLocks } from '../core/platform/database/locks.ts';
import { migrate, pendingMigrations } from '../core/platform/database/migrate.ts';
import { openDirectory } from '../core/platform/directory/open-directory.ts';
import { gatherFeatures } from '../core/platform/feature.ts';
import { smtpMailer } from '../core/platform/mail/smtp.ts';
import { migrateQueues } from '../workers/backend.ts';
import { openQueues } from '../workers/queues.ts';
import { CommandError } from './cli/command-error.ts';
import { createLog } from './log.ts';
import type { Settings } from './settings.ts';

export type OpenServices = Services & { close(): Promise<void> };

const CONNECTIONS = 10;

export const features = gatherFeatures(FEATURES);

/** Each call has connections of its own, to PostgreSQL and to the directory. */
export async function openServices(
  settings: Settings,
  clock: Clock = systemClock,
): Promise<OpenServices> {
  const log = createLog(settings.logLevel);
  const db = await connect(settings.databaseUrl, log);
  if ((await pendingMigrations(db)).length > 0) {
    await db.destroy();
    throw new CommandError('The database is not up to date. Run `guarita migrate` first.');
  }
  const directory = openDirectory(settings.directory);
  const jobs = await openQueues(settings, features, log);
  const sealer = startSealer(db, log);
  return {
    features,
    sealer,
    db,
    directory,
    jobs,
    clock,
    log,
    mailer: smtpMailer(settings.mail.url, settings.mail.from, log),
    cipher: createCipher(...settings.keys),
    signer: createSigner(...settings.keys),
    policy: settings.policy,
    async close() {
      await Promise.all([jobs.close(), sealer.close()]);
      await Promise.all([directory.close(), db.destroy()]);
    },
  };
}

async function connect(url: string, log: Services['log']): Promise<Database> {
  const db = openDatabase(url, CONNECTIONS, log);
  try {
    await db.connection().execute(async () => {});
    return db;
  } catch (error) {
    await db.destroy();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot use PostgreSQL at GUARITA_DATABASE_URL: ${message || code}`);
  }
}

export async function withDatabase<Result>(
  url: string,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  const db = await connect(url, createLog('warn'));
  return work(db).finally(() => db.destroy());
}

/** Guarita's tables and the queues', one process at a time. Returns the migrations that it applied. */
export function migrateAll(url: string, upTo?: string): Promise<string[]> {
  return withDatabase(url, (db) =>
    withLocks(db, { space: 'migration', keys: [''], wait: true }, async () => {
      await migrateQueues(url);
      return migrate(db, upTo);
    }),
  );
}
