import { sql } from 'kysely';
import { before } from '../../platform/common/clock.ts';
import { isOn } from '../../platform/common/switches.ts';
import type { Context, Services } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { failureOf, type Failure } from '../../platform/tasks/failure.ts';
import { accountTaskKinds } from '../../platform/tasks/tasks.ts';

export interface AddressHealth {
  url: string;
  answeredInMs: number | null;
  failure: Failure | null;
}

/** The same on every server, since it is read from PostgreSQL and the directory. */
export interface Vitals {
  addresses: AddressHealth[];
  readOnly: boolean;
  restored: boolean;
  syncedAt: Date | null;
  pendingChanges: number;
  oldestChangeAt: Date | null;
  failingTasks: number;
  /** No worker has swept for a minute. */
  workersLate: boolean;
  /** From recorded to verified, over the last day: the median and the 99th percentile. */
  secondsToBlock: [number, number] | null;
}

export async function readVitals(services: Services): Promise<Vitals> {
  const { db, directory, clock } = services;
  const now = clock.now();
  const addresses = directory.replicas.map(async ({ url, ping }): Promise<AddressHealth> => {
    const start = performance.now();
    const failure = await ping().then(() => null, failureOf);
    return { url, failure, answeredInMs: failure ? null : performance.now() - start };
  });
  const isChange = sql`kind = any(${accountTaskKinds(services)})`;
  const figures = await db
    .selectFrom('tasks')
    .where('dueAt', '<=', now)
    .select([
      sql<number>`count(*) filter (where ${isChange})`.as('pendingChanges'),
      sql<Date | null>`min(due_at) filter (where ${isChange})`.as('oldestChangeAt'),
      sql<number>`count(failure)`.as('failingTasks'),
      sql<boolean>`coalesce(min(nudge_at) < ${before(now, { minutes: 1 })}, false)`.as(
        'workersLate',
      ),
      sql<Date | null>`(select synced_at from sync_cursor)`.as('syncedAt'),
      sql<Vitals['secondsToBlock']>`(
        select percentile_cont(array[0.5, 0.99]) within group (order by extract(epoch from verified_at - recorded_at))
        from holds where kind = 'COMPROMISE' and recorded_at > ${before(now, { days: 1 })})`.as(
        'secondsToBlock',
      ),
    ])
    .executeTakeFirstOrThrow();
  const restored = await isOn(services, 'restored');
  return {
    ...figures,
    restored,
    readOnly: directory.isReadOnly,
    addresses: await Promise.all(addresses),
  };
}

export async function getVitals(context: Context): Promise<Vitals> {
  return readVitals(await authorize(context, 'operations:read'));
}
