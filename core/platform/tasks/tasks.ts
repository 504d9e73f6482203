import { setTimeout as sleep } from 'node:timers/promises';
import { sql, type Generated, type JSONColumnType, type RawBuilder } from 'kysely';
import { after } from '../common/clock.ts';
import { indexBy } from '../common/collections.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';
import { recordSet } from '../database/records.ts';
import type { Failure } from './failure.ts';
import { LANES, type TaskKind } from './kinds.ts';

declare module '../database/database.ts' {
  interface Tables {
    /** A row lasts until its work is done. */
    tasks: NewTask & {
      /** Changes whenever the task is scheduled, so a run that began earlier does not end it. */
      revision: Generated<number>;
      /** When the sweep sends a job for it. */
      nudgeAt: Date;
      attempts: Generated<number>;
      /** It was due when it was scheduled, so it is due whatever a worker's clock says. */
      atOnce: Generated<boolean>;
      /** A job was sent, and has neither ended nor failed. */
      hasJob: Generated<boolean>;
      failure: JSONColumnType<Failure | null, string | undefined, string | null>;
    };
  }
}

export interface NewTask {
  kind: TaskKind;
  subject: string;
  dueAt: Date;
}

export interface PendingChange {
  since: Date;
  attempts: number;
  failure: Failure | null;
}

/** The kinds of task that change an account’s entry. */
export function accountTaskKinds({ features }: Services): TaskKind[] {
  return features.taskKinds(({ onAccount }) => onAccount);
}

/** A condition on `tasks`. The database's `due_tasks` applies the same one. */
export function isDue(now: Date): RawBuilder<boolean> {
  return sql`(at_once or due_at <= ${now})`;
}

export function nextNudge({ features }: Services, kind: TaskKind, now: Date): Date {
  return after(now, LANES[features.task(kind).lane].patienceMs);
}

export function storingTasks(services: Services, tasks: NewTask[], now: Date): RawBuilder<unknown> {
  const rows = [...indexBy(tasks, ({ kind, subject }) => `${kind} ${subject}`).values()].map(
    (task) => ({
      ...task,
      atOnce: task.dueAt <= now,
      nudgeAt: task.dueAt > now ? task.dueAt : nextNudge(services, task.kind, now),
    }),
  );
  // Work that was owed already keeps its first instant, which tells how long it has waited.
  return sql`
    insert into tasks (kind, subject, due_at, nudge_at, at_once, has_job)
    select kind, subject, due_at, nudge_at, at_once, at_once from ${recordSet('tasks', rows)} order by kind, subject
    on conflict (kind, subject) do update set
      revision = excluded.revision,
      nudge_at = excluded.nudge_at,
      at_once = excluded.at_once, has_job = excluded.has_job,
      due_at = case when excluded.due_at > ${now} then excluded.due_at
                    else least(tasks.due_at, excluded.due_at) end`;
}

/** What each account is still owed in the directory. */
export async function pendingChanges(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, PendingChange>> {
  const { db, clock } = services;
  const rows = await db
    .selectFrom('tasks')
    .select(['subject', 'dueAt as since', 'attempts', 'failure'])
    .where('kind', '=', anyOf(accountTaskKinds(services)))
    .where('subject', '=', anyOf(accountIds))
    .where(isDue(clock.now()))
    .orderBy('attempts')
    .execute();
  return indexBy(rows, ({ subject }) => subject);
}

const SETTLE_DEADLINE_MS = 3000;

/** Gives the workers a moment, so that the answer to a request can tell the outcome. */
export async function awaitDirectory(services: Services, accountId: string): Promise<void> {
  const deadline = performance.now() + SETTLE_DEADLINE_MS;
  while (performance.now() < deadline) {
    const pending = (await pendingChanges(services, [accountId])).get(accountId);
    if (!pending || (pending.failure && !services.directory.seemsReachable())) return;
    await sleep(10);
  }
}
