import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CommandError } from '../cli/command-error.ts';
import { untilStopped, type Stop } from '../cli/until-stopped.ts';
import { startHttp } from '../http/app.ts';
import { runWorkers } from '../run-workers.ts';
import { awaitPreviousServer } from '../sandbox/daemon.ts';
import { sandboxEnvironment } from '../sandbox/environment.ts';
import { startInbox } from '../sandbox/inbox.ts';
import { startOpenLdap } from '../sandbox/openldap.ts';
import { isPortFree } from '../sandbox/ports.ts';
import { startPostgres } from '../sandbox/postgres.ts';
import { writePrivateFile } from '../sandbox/secrets.ts';
import { migrateAll, openServices } from '../services.ts';
import { readSettings } from '../settings.ts';
import type { Operators } from './cast.ts';
import { keptCredentials } from './credentials.ts';
import { PERSONA_ROLES, populate } from './population.ts';
import { demoExtras } from './routes.ts';
import { seed } from './seed.ts';
import { seedHolds } from './stories/holds.ts';
import { seedSuccession } from './stories/succession.ts';
import { seedTechnical, TECHNICAL_ACCOUNTS } from './stories/technical.ts';

export interface DemoOptions {
  port: number;
  data: string;
  accounts: number;
  /** The number was asked for, so no story may add an account. */
  isExact: boolean;
}

export async function runDemo(options: DemoOptions): Promise<void> {
  try {
    await untilStopped((defer) => startDemo(options, defer));
  } catch (error) {
    // The sandbox words its own failures, such as a missing slapd, for the person at the terminal.
    throw error instanceof Error && error.name === 'Error'
      ? new CommandError(error.message)
      : error;
  }
  console.log('Stopped.');
}

async function startDemo(options: DemoOptions, defer: (stop: Stop) => void): Promise<void> {
  const { port } = options;
  if (!(await isPortFree(port))) {
    throw new CommandError(
      `Port ${port} is in use. Choose another with --port, as in: npm start -- --port ${port + 1}`,
    );
  }
  const at = (name: string): string => join(resolve(options.data), name);
  await awaitPreviousServer(at('postgres/cluster/postmaster.pid'), 'postgres');
  rmSync(at('demo.json'), { force: true });

  const { encryptionKey, personas } = keptCredentials(at('credentials.json'));
  const technical = options.accounts >= 20 ? TECHNICAL_ACCOUNTS : 0;
  const { ldif, prms, logins } = populate(
    options.accounts - technical,
    (role) => personas[role].password,
  );
  const operators = Object.fromEntries(
    PERSONA_ROLES.map((role) => [role, { login: logins[role], ...personas[role] }]),
  ) as Operators;

  console.log('Starting PostgreSQL…');
  const postgres = await startPostgres({ dataDir: at('postgres') });
  defer(postgres.stop);
  console.log('Starting OpenLDAP…');
  const ldap = await startOpenLdap({ dataDir: at('openldap'), ldif });
  defer(ldap.stop);
  const inbox = await startInbox({ file: at('inbox.json') });
  defer(inbox.stop);

  const parts = { databaseUrl: postgres.url, directory: ldap.settings, smtpUrl: inbox.url };
  const env = sandboxEnvironment({ ...parts, port, encryptionKey });
  const settings = readSettings({ GUARITA_LOG_LEVEL: 'error', ...env });
  console.log('Reading the directory…');
  await migrateAll(settings.databaseUrl);
  const services = await openServices(settings);
  defer(services.close);
  const cast = await seed(services, operators, prms, [
    ...(technical > 0 ? [seedTechnical] : []),
    ...(options.isExact ? [] : [seedSuccession]),
  ]);

  console.log('Starting the workers and the console…');
  defer(await runWorkers(settings));
  if (cast) await seedHolds(cast);
  defer(await startHttp(services, settings, demoExtras(services, operators, inbox)));

  const url = settings.policy.publicUrl;
  const { adminDn, adminPassword } = ldap;
  const { peopleDn, groupsDn } = ldap.settings;
  const directory = { url: ldap.url, adminDn, adminPassword, peopleDn, groupsDn };
  writePrivateFile(at('demo.json'), JSON.stringify({ url, env, directory, operators }, null, 2));
  console.log(`\nGuarita is ready at ${url}\nEveryone in it is fictitious. Ctrl-C stops it.`);
}
