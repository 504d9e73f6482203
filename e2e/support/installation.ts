import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import { newSecret, storeSecondFactor } from '../../core/credentials/second-factor/totp.ts';
import type { Account } from '../../core/identity/accounts/account.ts';
import { findByLogin } from '../../core/identity/accounts/refresh.ts';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { commit } from '../../core/platform/commit.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { asSystem } from '../../core/platform/permissions/permit.ts';
import { sandboxEnvironment } from '../../server/sandbox/environment.ts';
import { startInbox } from '../../server/sandbox/inbox.ts';
import { startOpenLdap } from '../../server/sandbox/openldap.ts';
import { freePort } from '../../server/sandbox/ports.ts';
import { startPostgres } from '../../server/sandbox/postgres.ts';
import { migrateAll, openServices } from '../../server/services.ts';
import { readSettings } from '../../server/settings.ts';
import { removeFolder, temporaryFolder } from './temporary-folder.ts';

export type Defer = (stop: () => unknown) => void;

/** Runs `work`, and then all that it deferred, last first. */
export async function deferring<Result>(work: (defer: Defer) => Promise<Result>): Promise<Result> {
  const stops: (() => unknown)[] = [];
  try {
    return await work((stop) => stops.unshift(stop));
  } finally {
    for (const stop of stops) await stop();
  }
}

/** What `guarita serve` and `worker` need: servers of their own, which wait for the disk. */
export async function startInstallation(defer: Defer, ldif?: Iterable<string>, settings = {}) {
  const folder = temporaryFolder();
  defer(() => removeFolder(folder));
  const postgres = await startPostgres({ dataDir: join(folder, 'postgres') });
  defer(postgres.stop);
  const ldap = await startOpenLdap({ dataDir: join(folder, 'openldap'), ldif });
  defer(ldap.stop);
  const inbox = await startInbox();
  defer(inbox.stop);

  const env = {
    ...sandboxEnvironment({
      port: await freePort(),
      databaseUrl: postgres.url,
      directory: ldap.settings,
      smtpUrl: inbox.url,
      encryptionKey: randomBytes(32).toString('base64'),
    }),
    GUARITA_LOG_LEVEL: 'error',
    GUARITA_REQUESTS_PER_LOGIN: '1000000',
    GUARITA_REQUESTS_PER_ADDRESS: '1000000',
    ...settings,
  };
  await migrateAll(postgres.url);
  const services = await openServices(readSettings(env));
  defer(services.close);
  const system = asSystem(services);

  /** Gives someone a role and a second factor. Returns the code for their sign-in. */
  async function appoint(login: string, role: Role, unitCode?: string): Promise<string> {
    const { id } = (await findByLogin(services, login)) as Account;
    const { secret } = newSecret(login);
    await grantRole(system, { accountId: id, role, unitCode });
    await commit(system, (change) => storeSecondFactor(change, id, secret, 0));
    return new TOTP({ secret }).generate();
  }

  return { url: services.policy.publicUrl, env, postgres, ldap, inbox, system, appoint };
}
