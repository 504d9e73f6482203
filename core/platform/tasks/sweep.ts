import { sql } from 'kysely';
import type { Services } from '../context.ts';
import { jobsFor, type Lane, type TaskKind } from './kinds.ts';
import { nextNudge } from './tasks.ts';

const TASKS_PER_SWEEP = 5000;

/** Creates the tasks that come round by themselves, unless they exist. */
export async function armRecurringTasks({ db, clock, features }: Services): Promise<void> {
  const now = clock.now();
  const recurring = features.taskKinds(({ everyMs }) => everyMs);
  await db
    .insertInto('tasks')
    .values(recurring.map((kind) => ({ kind, subject: '', dueAt: now, nudgeAt: now })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/**
 * Sends a job for each task whose instant has come, whose job was lost, or whose pause after a
 * failure is over. Any number of processes may sweep. Returns when the next task needs one.
 */
export async function sweep(services: Services): Promise<Date | null> {
  const { db, clock, jobs, features } = services;
  const kinds = features.taskKinds();
  const now = clock.now();
  const nudges = Object.fromEntries(kinds.map((kind) => [kind, nextNudge(services, kind, now)]));
  // While a lane has a backlog, its jobs are late and not lost. Sending them again would add to it.
  const busy: Lane[] = (await jobs.busyLanes()).filter((lane) => lane !== 'emergency');
  const backlogged = features.taskKinds(({ lane }) => busy.includes(lane));
  const mayNudge = sql<boolean>`kind = any(${kinds}) and not (has_job and kind = any(${backlogged}))`;
  const next = sql`(${JSON.stringify(nudges)}::jsonb ->> kind)::timestamptz`;
  // A later instant than the next nudge comes from a clock that runs ahead of this one.
  const { rows } = await sql<{ kind: TaskKind; subject: string }>`
    update tasks set nudge_at = ${next}, has_job = true
    where (kind, subject) in (
      select kind, subject from tasks
      where ${mayNudge} and (nudge_at <= ${now} or has_job and nudge_at > ${next} + interval '1 second')
      order by nudge_at limit ${TASKS_PER_SWEEP} for update skip locked)
    returning kind, subject`.execute(db);
  for (const job of jobsFor(services, rows)) jobs.nudge(job);

  const first = db
    .selectFrom('tasks')
    .select('nudgeAt')
    .where(mayNudge)
    .orderBy('nudgeAt')
    .limit(1);
  return (await first.executeTakeFirst())?.nudgeAt ?? null;
}
