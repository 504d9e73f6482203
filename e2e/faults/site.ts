import { readCatalogue } from '../../core/access/catalogue/entitlements.ts';
import { saveSystem } from '../../core/access/catalogue/save.ts';
import { syncAll } from '../../core/identity/sync/read-directory.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { apiClient, SIGN_IN } from '../support/api.ts';
import { started, type Command } from '../support/command-line.ts';
import { directoryAdmin, type Person } from '../support/directory-admin.ts';
import { startInstallation, type Defer } from '../support/installation.ts';
import { plainLevel } from '../support/levels.ts';
import { startRedis } from '../support/redis.ts';
import { startCuttingProxy } from './cutting-proxy.ts';

export type Backend = 'PostgreSQL' | 'Redis';
export type Site = Awaited<ReturnType<typeof startSite>>;
export type Subject = Person & { id: string };

/** Short, so that a freeze outlasts it and a write lands after Guarita has given up on it. */
export const LDAP_TIMEOUT_MS = 1000;

/** Guarita as processes, with people who all belong to one group, and a level that they can be granted. */
export async function startSite(backend: Backend, headcount: number, defer: Defer) {
  const redis = backend === 'Redis' ? await startRedis() : null;
  if (redis) defer(redis.stop);
  const installation = await startInstallation(defer, undefined, {
    GUARITA_REDIS_URL: redis?.url ?? '',
    GUARITA_LOG_LEVEL: 'silent',
  });
  const { url, ldap, system, appoint } = installation;
  const proxy = await startCuttingProxy(ldap.url);
  defer(proxy.close);

  const admin = directoryAdmin(ldap);
  const added: Person[] = [];
  while (added.length < headcount) added.push(await admin.addPerson({ kind: 'terceirizado' }));
  const [helpdesk, owner] = [await admin.addPerson(), await admin.addPerson()];
  const everyone = await admin.addGroup({
    name: 'todos',
    members: ['', ...added.map(({ dn }) => dn)],
  });
  const granted = await admin.addGroup({ name: 'sistema', members: [] });
  await syncAll(system);
  const accounts = await system.db.selectFrom('accounts').select(['id', 'login']).execute();
  const idOf = ({ login }: Person) => accounts.find((each) => each.login === login)?.id ?? '';

  const env = {
    ...installation.env,
    GUARITA_LDAP_URL: proxy.url,
    GUARITA_LDAP_TIMEOUT_MS: String(LDAP_TIMEOUT_MS),
  };
  const processes: Partial<Record<'serve' | 'worker', Command>> = {};
  const start = async (name: 'serve' | 'worker') =>
    void (processes[name] = await started(name, env));
  defer(() => Promise.all(Object.values(processes).map((each) => each.stop('SIGKILL'))));
  await Promise.all([start('serve'), start('worker')]);

  async function signedIn({ login, password }: Person, role: Role) {
    const api = apiClient(url);
    await api.send(SIGN_IN, { login, password, code: await appoint(login, role) });
    return api;
  }
  const desks = {
    helpdesk: await signedIn(helpdesk, 'HELPDESK'),
    owner: await signedIn(owner, 'OWNER'),
    visitor: apiClient(url),
  };

  const group = await system.db
    .selectFrom('groups')
    .select('id')
    .where('name', '=', 'sistema')
    .executeTakeFirstOrThrow();
  await saveSystem(system, null, {
    name: 'Sistema fictício',
    description: 'Para os ensaios',
    ownerIds: [idOf(owner)],
    entitlements: [plainLevel('READ', group.id)],
  });
  const [entitlement] = await readCatalogue(system);

  return {
    ...installation,
    redis,
    proxy,
    admin,
    processes,
    start,
    desks,
    groups: { everyone, granted },
    entitlementId: entitlement?.id,
    people: added.map((person): Subject => ({ ...person, id: idOf(person) })),
  };
}
