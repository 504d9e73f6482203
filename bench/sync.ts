import {
  accountAttributes,
  GROUP_ATTRIBUTES,
} from '../core/platform/directory/openldap/entries.ts';
import { count, percentile, ratioRow, timed, until, type Row } from './figures.ts';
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

const MAX_MEMORY_MB = 512;
const LATEST_RUN = '{ syncRuns(perPage: 1) { items { state accountsRead groupsRead } } }';

async function ldapsearch({ ldap }: World): Promise<number> {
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
export async function measureSync(world: World): Promise<SyncTimes> {
  const { size, groups } = world.people;
  const admin = await world.operator('ADMIN');
  async function isDone(): Promise<boolean> {
    const [run] = (await admin.send<{ syncRuns: { items: Run[] } }>(LATEST_RUN)).syncRuns.items;
    if (run?.state === 'RUNNING') return false;
    if (run?.accountsRead === size && run.groupsRead === groups) return true;
    throw new Error(`The sync did not read everything: ${JSON.stringify(run)}`);
  }
  async function sync(): Promise<number> {
    await world.idle();
    return timed(async () => {
      await admin.send('mutation { syncDirectory { id } }');
      await until(isDone, 50);
    });
  }

  await world.idle();
  const raw = percentile(
    [await ldapsearch(world), await ldapsearch(world), await ldapsearch(world)],
    50,
  );
  const firstMs = await sync();
  const unchangedMs = percentile([await sync(), await sync(), await sync()], 50);
  const rows = [
    ratioRow(`first sync of ${count(size)} accounts and ${count(groups)} groups`, firstMs, raw, 8),
    ratioRow('the same with nothing changed', unchangedMs, raw, 4),
  ];
  return { size, firstMs, peakMemory: await world.peakMemory(), rows };
}

export function compareSyncs(large: SyncTimes, small: SyncTimes): Row[] {
  const measured = `${Math.round(large.peakMemory)} MB`;
  return [
    ratioRow(`first sync of ${count(large.size)} accounts`, large.firstMs, small.firstMs, 12),
    {
      what: 'peak memory of a process in it',
      measured,
      baseline: `${Math.round(small.peakMemory)} MB`,
      result: measured,
      target: `${MAX_MEMORY_MB} MB`,
      met: large.peakMemory < MAX_MEMORY_MB,
    },
  ];
}
