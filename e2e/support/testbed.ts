import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import { Duration, type DurationLike } from 'luxon';
import { TOTP } from 'otpauth';
import { assert, expect, inject, vi } from 'vitest';
import { newSecret, storeSecondFactor } from '../../core/credentials/second-factor/totp.ts';
import { openSession } from '../../core/credentials/sign-in/sessions.ts';
import type { Account } from '../../core/identity/accounts/account.ts';
import { findByLogins } from '../../core/identity/accounts/refresh.ts';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { syncAll } from '../../core/identity/sync/read-directory.ts';
import { commit } from '../../core/platform/commit.ts';
import { dnKey } from '../../core/platform/directory/dn.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { asSystem } from '../../core/platform/permissions/permit.ts';
import { startHttp } from '../../server/http/app.ts';
import { runWorkers } from '../../server/run-workers.ts';
import { sandboxEnvironment } from '../../server/sandbox/environment.ts';
import { startInbox } from '../../server/sandbox/inbox.ts';
import type { OpenLdapOptions } from '../../server/sandbox/openldap.ts';
import { freePort } from '../../server/sandbox/ports.ts';
import { openServices, withDatabase } from '../../server/services.ts';
import { readSettings } from '../../server/settings.ts';
import { apiClient } from './api.ts';
import { scratchDirectory, type NewPerson } from './directory-admin.ts';

export type Testbed = Awaited<ReturnType<typeof startTestbed>>;
export type TestPerson = Awaited<ReturnType<Testbed['person']>>;
export type Operator = Awaited<ReturnType<Testbed['operator']>>;

interface TestbedOptions extends Pick<OpenLdapOptions, 'ldif' | 'editConfig' | 'certificate'> {
  /** In place of a new slapd. The testbed discards it. */
  directory?: ReturnType<typeof scratchDirectory>;
  /** Settings, such as `{ GUARITA_LOGIN_IDLE_MINUTES: '5' }`. */
  env?: Record<string, string>;
}

/** The real time, plus however far a test has moved it. The directory's own clock does not move. */
function movableClock() {
  let aheadMs = 0;
  return {
    now: () => new Date(Date.now() + aheadMs),
    advance: (by: DurationLike) => void (aheadMs += Duration.fromDurationLike(by).toMillis()),
    set: (to: Date | string) => void (aheadMs = new Date(to).getTime() - Date.now()),
  };
}

/** A database of its own, copied from the migrated template. */
export async function scratchDatabase(template = 'guarita'): Promise<string> {
  const name = `testbed_${randomBytes(6).toString('hex')}`;
  const urlOf = (database: string) => new URL(database, inject('templateUrl')).href;
  await withDatabase(urlOf('postgres'), (db) =>
    sql`create database ${sql.id(name)} template ${sql.id(template)}`.execute(db),
  );
  return urlOf(name);
}

/** A whole Guarita for one test file: PostgreSQL, slapd, SMTP, the workers and the web server. */
export async function startTestbed({
  env: extraEnv,
  directory,
  ...directoryOptions
}: TestbedOptions = {}) {
  const [{ ldap, admin, discard }, inbox, databaseUrl, port] = await Promise.all([
    directory ?? scratchDirectory(directoryOptions),
    startInbox(),
    scratchDatabase(),
    freePort(),
  ]);
  const encryptionKey = randomBytes(32).toString('base64');
  const parts = { port, databaseUrl, directory: ldap.settings, smtpUrl: inbox.url, encryptionKey };
  const env = { ...sandboxEnvironment(parts), GUARITA_LOG_LEVEL: 'error', ...extraEnv };
  const settings = readSettings(env);
  const url = `http://127.0.0.1:${port}`;
  const clock = movableClock();
  const services = await openServices(settings, clock);
  const system = asSystem(services);
  const stopHttp = await startHttp(services, settings);

  let stopWorkers: (() => Promise<void>) | undefined;
  const workers = {
    start: async () => void (stopWorkers ??= await runWorkers(settings, clock)),
    async stop() {
      await stopWorkers?.();
      stopWorkers = undefined;
    },
  };
  await workers.start();

  /** Someone in the directory, whom Guarita has seen. */
  async function person(given?: NewPerson) {
    const added = await admin.addPerson(given);
    const accounts = (await findByLogins(services, [added.login]))(added.login);
    const account = accounts.find((each) => each.dnKey === dnKey(added.dn));
    if (!account) return expect.unreachable(`Guarita did not find ${added.login}`);
    return { ...added, id: account.id, account };
  }

  /** A client with a new login, as if `who` had just signed in. */
  async function signedIn(who: { account: Account }, secondFactor = true) {
    const token = await commit(system, (change) => openSession(change, who.account, secondFactor));
    return apiClient(url, `guarita=${token}`);
  }

  async function operator(role: Role, unitCode?: string | null, given?: NewPerson) {
    const who = await person({ unit: unitCode ?? 'PGR', ...given });
    const { secret } = newSecret(who.login);
    await grantRole(system, { accountId: who.id, role, unitCode });
    await commit(system, (change) => storeSecondFactor(change, who.id, secret, 0));
    /** A code that was never used: the clock moves to the next step. */
    function code(): string {
      clock.advance({ seconds: 30 });
      return new TOTP({ secret }).generate({ timestamp: clock.now().getTime() });
    }
    return { ...who, totpSecret: secret, code, api: await signedIn(who) };
  }

  /** Waits until the workers have done all that is due. */
  async function settled(): Promise<void> {
    const due = () =>
      services.db
        .selectFrom('tasks')
        .select(['kind', 'subject', 'failure'])
        .where('dueAt', '<=', clock.now())
        .execute();
    await vi.waitFor(async () => assert.deepEqual(await due(), []), {
      interval: 15,
      timeout: 30_000,
    });
  }

  return {
    url,
    env,
    ldap,
    admin,
    inbox,
    clock,
    services,
    /** A context that passes every permission check. */
    system,
    workers,
    person,
    signedIn,
    operator,
    settled,
    anonymous: () => apiClient(url),
    /** A full read of the directory, now. */
    sync: () => syncAll(services),
    mailTo: ({ email }: { email: string | null }) =>
      inbox.messages().filter(({ to }) => to === email),
    async close() {
      await stopHttp();
      await workers.stop();
      await services.close();
      await Promise.all([discard(), inbox.stop()]);
    },
  };
}
