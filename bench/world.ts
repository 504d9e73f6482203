import { selectAccounts, type Account } from '../core/identity/accounts/account.ts';
import { commit } from '../core/platform/commit.ts';
import { after } from '../core/platform/common/clock.ts';
import { indexBy } from '../core/platform/common/collections.ts';
import { anyOf } from '../core/platform/database/database.ts';
import { loginKey } from '../core/platform/directory/dn.ts';
import type { Role } from '../core/platform/permissions/permissions.ts';
import type { Permit } from '../core/platform/permissions/permit.ts';
import { SIGN_IN } from '../e2e/support/api.ts';
import { started, type Command } from '../e2e/support/command-line.ts';
import { deferring, startInstallation, type Defer } from '../e2e/support/installation.ts';
import type { OpenLdap } from '../server/sandbox/openldap.ts';
import { connect, type Api } from './api.ts';
import { until } from './figures.ts';
import { peakMemoryOf } from './peak-memory.ts';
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
  /** The settings of the server and the worker. */
  env: Record<string, string>;
  /** Replaces both processes, with these further settings for each. */
  restart(settings?: Partial<Record<'serve' | 'worker', Record<string, string>>>): Promise<void>;
  workerPid(): number;
  /** The most memory that the server or the worker has held, in MB. It needs Linux. */
  peakMemory(): Promise<number>;
}

export function withWorld<Result>(
  size: number,
  work: (world: World) => Promise<Result>,
  peopleOf = populate,
): Promise<Result> {
  return deferring(async (defer) => work(await start(peopleOf(size), defer)));
}

async function start(people: Population, defer: Defer): Promise<World> {
  const { url, env, ldap, system, appoint } = await startInstallation(defer, people.ldif());
  const { db, clock } = system;
  // The first sync is timed, so it must not start by itself.
  await commit(system, async (change) =>
    change.schedule('start-sync', '', after(change.now, { days: 1 })),
  );
  let processes: Command[] = [];
  const stop = (): Promise<unknown> => Promise.all(processes.map((each) => each.stop()));
  const restart: World['restart'] = async (settings = {}) => {
    await stop();
    processes = await Promise.all(
      (['serve', 'worker'] as const).map((name) => started(name, { ...env, ...settings[name] })),
    );
  };
  defer(stop);
  await restart();

  async function isIdle(): Promise<boolean> {
    const due = db.selectFrom('tasks').select('kind').where('dueAt', '<=', clock.now()).limit(1);
    return !(await due.executeTakeFirst());
  }
  const candidates = [...people.of.operators];

  return {
    url,
    env,
    people,
    ldap,
    system,
    isIdle,
    idle: () => until(isIdle, 100),
    restart,
    workerPid: () => processes[1]?.pid as number,

    async operator(role, unitCode) {
      const { login = '' } = candidates.pop() ?? {};
      const code = await appoint(login, role, unitCode);
      const api = connect(url);
      await api.send(SIGN_IN, { login, password: PASSWORD, code });
      return api;
    },

    async accountsOf(members) {
      const keys = members.map(({ login }) => loginKey(login));
      const found = await selectAccounts(system).where('loginKey', '=', anyOf(keys)).execute();
      const byKey = indexBy(found, (account) => account.loginKey);
      return keys.map((key) => byKey.get(key) as Account);
    },

    peakMemory: async () => Math.max(...(await Promise.all(processes.map(peakMemoryOf)))),
  };
}
