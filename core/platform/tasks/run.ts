import { sql } from 'kysely';
import { commit } from '../commit.ts';
import { after } from '../common/clock.ts';
import { indexBy } from '../common/collections.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';
import { evictYielding, LocksLost, withLocks, type Locks } from '../database/locks.ts';
import { fenced } from '../directory/fenced.ts';
import { asSystem, type Permit } from '../permissions/permit.ts';
import { failureOf, type Failure } from './failure.ts';
import { jobsFor, LANES, type Job, type TaskKind } from './kinds.ts';
import { isDue } from './tasks.ts';

/** The subjects that failed. They are tried again, without end. */
export type Failures = Map<string, Failure>;

/**
 * Reads the present state of its subjects and does what is owed, which may be nothing: a job can
 * come late or twice. If it throws, every subject has failed.
 */
export type Handler = (permit: Permit, subjects: string[]) => Promise<Failures> | Promise<void>;

interface Claim {
  subject: string;
  revision: number;
  attempts: number;
}

const FIRST_RETRY_MS = 500;
const URGENT_RETRY_MS = 20;
/** These last until a person changes something. */
const LASTING: Failure['fault'][] = ['NOT_ENFORCED', 'READ_ONLY', 'PROTECTED', 'RESTORED'];
const LASTING_RETRY_MS = 60_000;

/** Does the part of `job` that is still due. It never waits for a lock: it comes back for the subjects that someone else has. */
export async function runJob(services: Services, job: Job): Promise<void> {
  const { kind } = job;
  const { onAccount = false, lane } = services.features.task(kind);
  const isUrgent = lane === 'emergency' || lane === 'bulk';
  const space = onAccount ? 'account' : kind;
  // A job for one account ends as soon as a block would, so only a batch is worth cutting off.
  const yields = onAccount && !isUrgent && job.subjects.length > 1;
  const locks: Locks<Claim[]> = {
    space,
    keys: job.subjects,
    wait: false,
    yields,
    read: (locked) => sql`due_tasks(${kind}, ${locked}, ${services.clock.now()})`,
  };

  let claims: Claim[] = [];
  const unfinished = await withLocks(services.db, locks, async ({ db, locked, found, confirm }) => {
    const permit = asSystem({ ...services, db, directory: fenced(services.directory, confirm) });
    const held = new Set(locked);
    const busy = job.subjects.filter((subject) => !held.has(subject));
    await comeBackFor(permit, { kind, subjects: busy }, isUrgent && space);
    const due = indexBy(found ?? [], ({ subject }) => subject);
    claims = [...new Set(job.subjects)].flatMap((subject) => due.get(subject) ?? []);
    if (claims.length === 0) return [];

    const failures = await attempt(permit, kind, claims, confirm);
    await postpone(permit, kind, claims, failures);
    return finish(
      permit,
      kind,
      claims.filter(({ subject }) => !failures.has(subject)),
    );
  }).catch(async (error: unknown) => {
    if (!(error instanceof LocksLost)) throw error;
    // The tasks stay owed. A write that was on its way to the directory may have landed after the
    // next holder's, so work on an account is owed anew even if that holder has done it.
    const redone = onAccount ? claims : [];
    await commit(asSystem(services), async (change) => {
      for (const { subject } of redone) change.schedule(kind, subject);
    });
    return [];
  });
  for (const next of jobsFor(services, unfinished)) services.jobs.nudge(next);
}

/** Sends the job again soon for its due subjects. Urgent work first takes the locks from routine work. */
async function comeBackFor(
  services: Services,
  { kind, subjects }: Job,
  urgentSpace: string | false,
): Promise<void> {
  if (subjects.length === 0) return;
  const { db, clock, jobs } = services;
  const now = clock.now();
  const due = await db
    .updateTable('tasks')
    .set({ nudgeAt: after(now, FIRST_RETRY_MS), hasJob: false })
    .where('kind', '=', kind)
    .where('subject', '=', anyOf(subjects))
    .where(isDue(now))
    .returning('subject')
    .execute();
  if (!urgentSpace || due.length === 0) return;
  const again = { kind, subjects: due.map(({ subject }) => subject) };
  const pause = (await evictYielding(db, urgentSpace, again.subjects)) ? 1 : URGENT_RETRY_MS;
  setTimeout(() => jobs.nudge(again), pause).unref();
}

async function attempt(
  permit: Permit,
  kind: TaskKind,
  claims: Claim[],
  confirmLocks: () => Promise<void>,
): Promise<Failures> {
  const subjects = claims.map(({ subject }) => subject);
  try {
    return (await permit.features.task(kind).run(permit, subjects)) ?? new Map();
  } catch (error) {
    // Being cut off for a block is no failure.
    await confirmLocks();
    const failure = failureOf(error);
    permit.log[failure.fault === 'OTHER' ? 'error' : 'warn']({ err: error, kind }, 'A task failed');
    return new Map(subjects.map((subject) => [subject, failure]));
  }
}

async function postpone(
  { db, clock, features }: Services,
  kind: TaskKind,
  claims: Claim[],
  failures: Failures,
): Promise<void> {
  const { retryMs } = LANES[features.task(kind).lane];
  for (const { subject, attempts } of claims) {
    const failure = failures.get(subject);
    if (!failure) continue;
    const pause = LASTING.includes(failure.fault)
      ? LASTING_RETRY_MS
      : Math.min(FIRST_RETRY_MS * 2 ** attempts, retryMs);
    await db
      .updateTable('tasks')
      .set({
        attempts: attempts + 1,
        failure: JSON.stringify(failure),
        hasJob: false,
        nudgeAt: sql`greatest(case when not at_once then due_at end, ${after(clock.now(), pause)})`,
      })
      .where('kind', '=', kind)
      .where('subject', '=', subject)
      .execute();
  }
}

/** Ends the tasks, and returns those that were scheduled again while they ran. */
async function finish(
  { db, clock, features }: Services,
  kind: TaskKind,
  claims: Claim[],
): Promise<{ kind: TaskKind; subject: string }[]> {
  const { everyMs } = features.task(kind);
  const next = after(clock.now(), everyMs ?? 0);
  const isClaimed = sql<boolean>`kind = ${kind}
    and subject = ${anyOf(claims.map(({ subject }) => subject))}
    and revision = ${anyOf(claims.map(({ revision }) => revision))}`;
  const ended = await (everyMs
    ? db
        .updateTable('tasks')
        .set({
          dueAt: next,
          nudgeAt: next,
          attempts: 0,
          failure: null,
          atOnce: false,
          hasJob: false,
        })
        .where(isClaimed)
        .returning('subject')
        .execute()
    : db.deleteFrom('tasks').where(isClaimed).returning('subject').execute());
  const done = new Set(ended.map(({ subject }) => subject));
  return claims
    .filter(({ subject }) => !done.has(subject))
    .map(({ subject }) => ({ kind, subject }));
}

/** A handler that takes its subjects one at a time, so that one failure does not stop the others. */
export function eachSubject(handle: (permit: Permit, subject: string) => Promise<void>): Handler {
  return async (permit, subjects) => {
    const failures: Failures = new Map();
    for (const subject of subjects) {
      await handle(permit, subject).catch((error: unknown) => {
        permit.log.warn({ err: error, subject }, 'A task failed');
        failures.set(subject, failureOf(error));
      });
    }
    return failures;
  };
}
