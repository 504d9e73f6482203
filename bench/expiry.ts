import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'ldapts';
import { readCatalogue } from '../core/access/catalogue/entitlements.ts';
import { saveSystem } from '../core/access/catalogue/save.ts';
import type { Entitlement } from '../core/access/catalogue/tables.ts';
import { createGrant } from '../core/access/grants/lifecycle.ts';
import { syncAll } from '../core/identity/sync/read-directory.ts';
import { commit } from '../core/platform/commit.ts';
import { plainLevel } from '../e2e/support/levels.ts';
import { count, duration, until, type Row } from './figures.ts';
import type { World } from './world.ts';

/** Time to make each grant and to put it in the directory. */
const SETUP_MS = { fixed: 5000, each: 15 };
const TARGET_MS = 1000;

async function newEntitlement(
  { system }: World,
  cn: string,
  ownerId: string,
): Promise<Entitlement> {
  await syncAll(system);
  const group = await system.db
    .selectFrom('groups')
    .select('id')
    .where('name', '=', cn)
    .executeTakeFirstOrThrow();
  const { id } = await saveSystem(system, null, {
    name: 'Sistema fictício',
    description: 'Para medir',
    ownerIds: [ownerId],
    entitlements: [plainLevel('READ', group.id)],
  });
  return (await readCatalogue(system)).find(({ systemId }) => systemId === id) as Entitlement;
}

export async function measureExpiry(world: World): Promise<Row[]> {
  const { ldap, system, people } = world;
  const root = new Client({ url: ldap.url });
  await root.bind(ldap.adminDn, ldap.adminPassword);
  const cn = 'sistema-ficticio';
  const dn = `cn=${cn},${ldap.settings.groupsDn}`;
  await root.add(dn, { objectClass: 'groupOfNames', cn, member: '' });
  async function members(): Promise<number> {
    const [group] = (await root.search(dn, { scope: 'base', attributes: ['member'] }))
      .searchEntries;
    return [group?.member ?? []].flat().filter(Boolean).length;
  }

  const accounts = await world.accountsOf(people.of.granted);
  const [owner] = await world.accountsOf(people.of.operators);
  const entitlement = await newEntitlement(world, cn, owner?.id ?? '');
  const endsAt = new Date(Date.now() + SETUP_MS.fixed + SETUP_MS.each * accounts.length);
  await commit(system, async (change) => {
    const terms = {
      origin: 'LEGACY' as const,
      requestId: null,
      justification: null,
      approvedBy: null,
      startsAt: change.now,
      endsAt,
    };
    for (const account of accounts) await createGrant(change, account, entitlement, terms);
    await change.db.updateTable('grants').set({ remindAt: null }).execute();
  });
  await world.idle();
  if ((await members()) < accounts.length || new Date() > endsAt)
    throw new Error('The grants were not all in place before their end.');

  await sleep(endsAt.getTime() - Date.now());
  await until(async () => (await members()) < accounts.length, 20);
  const first = Date.now() - endsAt.getTime();
  await until(async () => (await members()) === 0, 50);
  const last = Date.now() - endsAt.getTime();
  await root.unbind();
  return [
    {
      what: `${count(accounts.length)} grants ending at one instant: first removal`,
      measured: `${duration(first)} (last: ${duration(last)})`,
      baseline: 'that instant',
      result: duration(first),
      target: '1 s',
      met: first <= TARGET_MS,
    },
  ];
}
