import { randomBytes } from 'node:crypto';
import { chmod, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TOTP } from 'otpauth';
import { selectAccounts, type Account } from '../core/accounts/account.ts';
import { findByLogin } from '../core/accounts/refresh.ts';
import { commit } from '../core/commit.ts';
import { after } from '../core/common/clock.ts';
import { indexBy } from '../core/common/collections.ts';
import { anyOf } from '../core/database/database.ts';
import { loginKey } from '../core/directory/dn.ts';
import type { Role } from '../core/permissions/permissions.ts';
import { asSystem, type Permit } from '../core/permissions/permit.ts';
import { grantRole } from '../core/roles/manage.ts';
import { newSecret, storeSecondFactor } from '../core/sign-in/totp.ts';
import { started } from '../e2e/support/command-line.ts';
import { sandboxEnvironment } from '../server/sandbox/environment.ts';
import { startInbox } from '../server/sandbox/inbox.ts';
import { startOpenLdap, type OpenLdap } from '../server/sandbox/openldap.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { startPostgres } from '../server/sandbox/postgres.ts';
import { migrateAll, openServices } from '../server/services.ts';
import { readSettings } from '../server/settings.ts';
import { connect, type Api } from './api.ts';
import { until } from './figures.ts';
import { PASSWORD, populate, type Member, type Population } from './population.ts';

/** A production Guarita, whose PostgreSQL and slapd wait for the disk. It has not synced yet. */
export interface World {
  url: string;
  people: Population;
  ldap: OpenLdap;
  /** For setting a scene. What is timed goes through the API. */
  system: Permit;
  operator(role: Role, unitCode?: string): Promise<Api>;
  accountsOf(members: Member[]): Promise<Account[]>;
  /** Whether the workers have done all that is due. */
  isIdle(): Promise<boolean>;
  idle(): Promise<void>;
  /** The most memory that the server or the worker has held, in MB. It needs Linux. */
  peakMemory(): Promise<number>;
}

const SIGN_IN = `mutation ($login: String!, $password: String!, $code: String) {
  signIn(login: $login, password: $password, code: $code) { id }
}`;

export async function withWorld<Result>(
  size: number,
  work: (world: World) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'guarita-bench-'));
  const stops: (() => Promise<unknown>)[] = [() => rm(folder, { recursive: true, force: true })];
  try {
    await chmod(folder, 0o755);
    return await work(await start(size, folder, (stop) => stops.unshift(stop)));
  } finally {
    for (const stop of stops) await stop();
  }
}

async function start(
  size: number,
  folder: string,
  defer: (stop: () => Promise<unknown>) => void,
): Promise<World> {
  const people = populate(size);
  const postgres = await startPostgres({ dataDir: join(folder, 'postgres') });
  defer(postgres.stop);
  const ldap = await startOpenLdap({ dataDir: join(folder, 'openldap'), ldif: people.ldif() });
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
  };
  await migrateAll(postgres.url);
  const services = await openServices(readSettings(env));
  defer(services.close);
  const { db, clock, policy } = services;
  const system = asSystem(services);
  // The first sync is timed, so it must not start by itself.
  await commit(system, async (change) =>
    change.schedule('start-sync', '', after(change.now, { days: 1 })),
  );
  const processes = await Promise.all([started('serve', env), started('worker', env)]);
  for (const { stop } of processes) defer(stop);

  async function isIdle(): Promise<boolean> {
    const due = db.selectFrom('tasks').select('kind').where('dueAt', '<=', clock.now()).limit(1);
    return !(await due.executeTakeFirst());
  }
  const candidates = [...people.of.operators];

  return {
    url: policy.publicUrl,
    people,
    ldap,
    system,
    isIdle,
    idle: () => until(isIdle, 100),

    async operator(role, unitCode) {
      const { login = '' } = candidates.pop() ?? {};
      const { id } = (await findByLogin(services, login)) as Account;
      const { secret } = newSecret(login);
      await grantRole(system, { accountId: id, role, unitCode });
      await commit(system, (change) => storeSecondFactor(change, id, secret, 0));
      const api = connect(policy.publicUrl);
      await api.send(SIGN_IN, { login, password: PASSWORD, code: new TOTP({ secret }).generate() });
      return api;
    },

    async accountsOf(members) {
      const keys = members.map(({ login }) => loginKey(login));
      const found = await selectAccounts(services).where('loginKey', '=', anyOf(keys)).execute();
      const byKey = indexBy(found, (account) => account.loginKey);
      return keys.map((key) => byKey.get(key) as Account);
    },

    async peakMemory() {
      const reports = await Promise.all(
        processes.map(({ pid }) => readFile(`/proc/${pid}/status`, 'utf8')),
      );
      return Math.max(
        ...reports.map((report) => Number(/VmHWM:\s*(\d+)/.exec(report)?.[1]) / 1024),
      );
    },
  };
}
