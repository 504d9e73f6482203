import { chunks, groupBy } from '../common/collections.ts';

/**
 * Each lane has its own queue and workers. `patienceMs` is how long a task may wait for its job
 * before the sweep sends another, and `retryMs` the longest pause after a failure.
 */
export const LANES = {
  emergency: { concurrency: 4, patienceMs: 3000, retryMs: 3000 },
  routine: { concurrency: 2, patienceMs: 20_000, retryMs: 15_000 },
  mail: { concurrency: 2, patienceMs: 20_000, retryMs: 60_000 },
  sync: { concurrency: 2, patienceMs: 20_000, retryMs: 15_000 },
  reports: { concurrency: 1, patienceMs: 60_000, retryMs: 60_000 },
};

export type Lane = keyof typeof LANES;

export interface TaskSpec {
  lane: Lane;
  /** How many subjects one job carries. One, unless it says otherwise. */
  batch?: number;
  /** The subject is an account, and the task runs under that account's lock. */
  onAccount?: true;
  /** Its jobs let the others of the lane go first, so a batch reaches the directory before the next starts. */
  yields?: true;
  /** The task has no subject, and comes round by itself. */
  everyMs?: number;
}

/** All the work that Guarita owes. workers/handlers.ts says what does each. */
const TASKS = {
  'reconcile-at-once': { lane: 'emergency', onAccount: true },
  reconcile: { lane: 'routine', onAccount: true, batch: 100 },
  unlock: { lane: 'emergency', onAccount: true },
  'end-access': { lane: 'routine', batch: 100 },
  'finalize-departure': { lane: 'routine', batch: 100 },
  'remind-last-days': { lane: 'routine', everyMs: 3_600_000 },
  'run-roster': { lane: 'routine' },
  'forget-preview': { lane: 'routine', batch: 100 },
  'settle-grants': { lane: 'routine', batch: 100, yields: true },
  'chase-request': { lane: 'routine', batch: 20 },
  'settle-review': { lane: 'routine' },
  'end-substitutions': { lane: 'routine', everyMs: 15_000 },
  'send-mail': { lane: 'mail' },
  'age-passwords': { lane: 'routine', everyMs: 3_600_000 },
  'require-change': { lane: 'routine', onAccount: true, batch: 50 },
  'sync-changes': { lane: 'sync', everyMs: 15_000 },
  'sync-all': { lane: 'sync' },
  'find-drift': { lane: 'sync', everyMs: 300_000 },
  'start-sync': { lane: 'sync', everyMs: 3_600_000 },
  'forget-logins': { lane: 'routine', everyMs: 3_600_000 },
  'read-bind-log': { lane: 'sync', everyMs: 15_000 },
  'forget-attempts': { lane: 'routine', everyMs: 3_600_000 },
  'remind-rotations': { lane: 'routine', everyMs: 3_600_000 },
  'sign-trail': { lane: 'reports', everyMs: 300_000 },
  'measure-compliance': { lane: 'reports', everyMs: 3_600_000 },
  erase: { lane: 'routine', onAccount: true },
  'count-for-charts': { lane: 'reports', everyMs: 300_000 },
  'verify-replicas': { lane: 'sync', batch: 100 },
  'forget-keys': { lane: 'routine', everyMs: 3_600_000 },
} satisfies Record<string, TaskSpec>;

export type TaskKind = keyof typeof TASKS;

export const TASK_KINDS = Object.keys(TASKS) as TaskKind[];

export function specOf(kind: TaskKind): TaskSpec {
  return TASKS[kind];
}

/** Only a nudge: what there is to do is read from PostgreSQL. */
export interface Job {
  kind: TaskKind;
  subjects: string[];
}

export interface Jobs {
  /** Neither waits nor fails. If the job is lost, the sweep sends another. */
  nudge(job: Job): void;
}

export function jobsFor(tasks: { kind: TaskKind; subject: string }[]): Job[] {
  return [...groupBy(tasks, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const subjects = [...new Set(ofKind.map(({ subject }) => subject))];
    return chunks(subjects, specOf(kind).batch ?? 1).map((batch) => ({ kind, subjects: batch }));
  });
}
