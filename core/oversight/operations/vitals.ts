import { sql, type RawBuilder } from 'kysely';
import { before } from '../../platform/common/clock.ts';
import { isOn } from '../../platform/common/switches.ts';
import type { Context, Services } from '../../platform/context.ts';
import { recentFault, type DatabaseFault } from '../../platform/database/faults.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { failureOf, type Failure } from '../../platform/tasks/failure.ts';
import { accountTaskKinds, isDue } from '../../platform/tasks/tasks.ts';
import { isBeating } from './beats.ts';
import { CLOCK_TOLERANCE_SECONDS, clockDifference, readDelays, type Delay } from './delays.ts';

export interface AddressHealth {
  url: string;
  answeredInMs: number | null;
  failure: Failure | null;
}

export interface Backlog {
  count: number;
  oldestSeconds: number;
}

/** Read from PostgreSQL and the directory, so servers differ only in their own clock and faults. */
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
  delays: Delay[];
  workers: number;
  clockDifferenceSeconds: number;
  clocksDisagree: boolean;
  /** Changes whose events are not in the audit chain yet. */
  unsealed: Backlog;
  mail: Backlog;
  /** What a request to this server met a moment ago. */
  databaseFault: DatabaseFault | null;
}

function backlog(count: RawBuilder<unknown>, age: RawBuilder<unknown>): RawBuilder<Backlog> {
  return sql`json_build_object('count', ${count}, 'oldestSeconds', greatest(extract(epoch from ${age}), 0))`;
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
  const isMail = sql`kind = any(${services.features.taskKinds(({ lane }) => lane === 'mail')})`;
  const figures = await db
    .selectFrom('tasks')
    .where(isDue(now))
    .select([
      sql<number>`count(*) filter (where ${isChange})`.as('pendingChanges'),
      sql<Date | null>`min(due_at) filter (where ${isChange})`.as('oldestChangeAt'),
      sql<number>`count(failure)`.as('failingTasks'),
      // The sweep leaves alone a task whose job waits in a backlog.
      sql<boolean>`coalesce(min(nudge_at) filter (where not has_job) < ${before(now, { minutes: 1 })}, false)`.as(
        'workersLate',
      ),
      sql<number>`(select count(*) from worker_beats where ${isBeating})`.as('workers'),
      clockDifference(now).as('clockDifferenceSeconds'),
      sql<Backlog>`(select ${backlog(sql`count(*)`, sql`statement_timestamp() - min(queued_at)`)} from audit_queue)`.as(
        'unsealed',
      ),
      backlog(
        sql`count(*) filter (where ${isMail})`,
        sql`${now} - min(due_at) filter (where ${isMail})`,
      ).as('mail'),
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
    delays: await readDelays(services),
    clocksDisagree: figures.clockDifferenceSeconds > CLOCK_TOLERANCE_SECONDS,
    databaseFault: recentFault(services),
    restored,
    readOnly: directory.isReadOnly,
    addresses: await Promise.all(addresses),
  };
}

export async function getVitals(context: Context): Promise<Vitals> {
  return readVitals(await authorize(context, 'operations:read'));
}
