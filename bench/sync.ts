import {
  accountAttributes,
  GROUP_ATTRIBUTES,
} from '../core/platform/directory/openldap/entries.ts';
import type { OpenLdap } from '../server/sandbox/openldap.ts';
import type { Api } from './api.ts';
import { count, percentile, ratioRow, timed, until, type Row } from './figures.ts';
import { memoryRow } from './peak-memory.ts';
import { timeTool } from './raw-directory.ts';
import type { World } from './world.ts';

interface Run {
  state: string;
  accountsRead: number;
  groupsRead: number;
}

export interface SyncTimes {
  size: number;
  firstMs: number;
  peakMemory: number;
  rows: Row[];
}

const LATEST_RUN = '{ syncRuns(perPage: 1) { items { state accountsRead groupsRead } } }';

async function ldapsearch(ldap: OpenLdap): Promise<number> {
  const { settings } = ldap;
  const paged = (base: string, filter: string, attributes: string[]): Promise<number> =>
    timeTool(ldap, 'ldapsearch', [
      '-LLL',
      '-E',
      'pr=500/noprompt',
      '-b',
      base,
      filter,
      ...attributes,
    ]);
  const people = await paged(settings.peopleDn, '(uid=*)', accountAttributes(settings));
  return people + (await paged(settings.groupsDn, '(objectClass=groupOfNames)', GROUP_ATTRIBUTES));
}

/** From the request until the API shows the run as done. */
export async function timeSync(world: World, admin: Api): Promise<number> {
  async function isDone(): Promise<boolean> {
    const [run] = (await admin.send<{ syncRuns: { items: Run[] } }>(LATEST_RUN)).syncRuns.items;
    if (run?.state === 'RUNNING') return false;
    if (run?.accountsRead === world.people.size && run.groupsRead === world.people.groups)
      return true;
    throw new Error(`The sync did not read everything: ${JSON.stringify(run)}`);
  }
  await world.idle();
  return timed(async () => {
    await admin.send('mutation { syncDirectory { id } }');
    await until(isDone, 50);
  });
}

async function medianOfThree(measure: () => Promise<number>): Promise<number> {
  return percentile([await measure(), await measure(), await measure()], 50);
}

export async function measureSync(world: World): Promise<SyncTimes> {
  const {
    ldap,
    people: { size, groups },
  } = world;
  const admin = await world.operator('ADMIN');
  // slapd checks no access rule for its root DN.
  const asRoot = { ...ldap.settings, bindDn: ldap.adminDn, bindPassword: ldap.adminPassword };

  await world.idle();
  const raw = await medianOfThree(() => ldapsearch(ldap));
  const unchecked = await medianOfThree(() => ldapsearch({ ...ldap, settings: asRoot }));
  const firstMs = await timeSync(world, admin);
  const unchangedMs = await medianOfThree(() => timeSync(world, admin));
  const rows = [
    ratioRow(`first sync of ${count(size)} accounts and ${count(groups)} groups`, firstMs, raw, 8),
    ratioRow('the same with nothing changed', unchangedMs, raw, 4),
    ratioRow('first sync, against `ldapsearch` with no access rules', firstMs, unchecked),
    ratioRow('the same with nothing changed', unchangedMs, unchecked),
  ];
  return { size, firstMs, peakMemory: await world.peakMemory(), rows };
}

export function compareSyncs(large: SyncTimes, small: SyncTimes): Row[] {
  return [
    ratioRow(`first sync of ${count(large.size)} accounts`, large.firstMs, small.firstMs, 12),
    memoryRow('peak memory of a process in it', large.peakMemory, small.peakMemory),
  ];
}
