import { sql } from 'kysely';
import type { Services } from '../context.ts';
import { jobsFor, type TaskKind } from './kinds.ts';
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
  const { rows } = await sql<{ kind: TaskKind; subject: string }>`
    update tasks set nudge_at = (${JSON.stringify(nudges)}::jsonb ->> kind)::timestamptz
    where (kind, subject) in (
      select kind, subject from tasks where nudge_at <= ${now} and kind = any(${kinds})
      order by nudge_at limit ${TASKS_PER_SWEEP} for update skip locked)
    returning kind, subject`.execute(db);
  for (const job of jobsFor(services, rows)) jobs.nudge(job);

  const next = db.selectFrom('tasks').select('nudgeAt').orderBy('nudgeAt').limit(1);
  return (await next.where('kind', 'in', kinds).executeTakeFirst())?.nudgeAt ?? null;
}
