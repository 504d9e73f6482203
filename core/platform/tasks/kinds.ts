import { chunks, groupBy } from '../common/collections.ts';
import type { Text } from '../common/text.ts';
import type { Services } from '../context.ts';
import type { Handler } from './run.ts';

/**
 * Each lane has its own queue and workers. `patienceMs` is how long a task may wait for its job
 * before the sweep sends another, and `retryMs` the longest pause after a failure.
 */
export const LANES = {
  emergency: { concurrency: 4, patienceMs: 3000, retryMs: 3000 },
  /** Emergencies that come many at once, so that a single one never waits behind them. */
  bulk: { concurrency: 1, patienceMs: 3000, retryMs: 3000 },
  routine: { concurrency: 2, patienceMs: 20_000, retryMs: 15_000 },
  mail: { concurrency: 2, patienceMs: 20_000, retryMs: 60_000 },
  sync: { concurrency: 2, patienceMs: 20_000, retryMs: 15_000 },
  reports: { concurrency: 1, patienceMs: 60_000, retryMs: 60_000 },
};

export type Lane = keyof typeof LANES;

/** One kind of work that Guarita can owe. */
export interface Task {
  lane: Lane;
  run: Handler;
  /** What the operations page says that it will do. */
  does?: Text;

  /** How many subjects one job carries. One, unless it says otherwise. */
  batch?: number;
  /** The subject is an account, and the task runs under that account's lock. */
  onAccount?: true;
  /** Its jobs let the others of the lane go first, so a batch reaches the directory before the next starts. */
  yields?: true;
  /** The task has no subject, and comes round by itself. */
  everyMs?: number;
}

/** Each feature declares its own kinds here, in its feature.ts. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Tasks {}

export type TaskKind = keyof Tasks;

/** Only a nudge: what there is to do is read from PostgreSQL. */
export interface Job {
  kind: TaskKind;
  subjects: string[];
}

export interface Jobs {
  /** Neither waits nor fails. If the job is lost, the sweep sends another. */
  nudge(job: Job): void;
  /** The lanes that have jobs waiting for a worker. */
  busyLanes(): Promise<Lane[]>;
}

export function jobsFor(
  { features }: Services,
  tasks: { kind: TaskKind; subject: string }[],
): Job[] {
  return [...groupBy(tasks, ({ kind }) => kind)].flatMap(([kind, ofKind]) => {
    const subjects = [...new Set(ofKind.map(({ subject }) => subject))];
    return chunks(subjects, features.task(kind).batch ?? 1).map((batch) => ({
      kind,
      subjects: batch,
    }));
  });
}
