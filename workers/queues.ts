import { createPostgresBackend, Queue } from 'bullmq';
import type { Logger } from 'pino';
import { LANES, specOf, type Job, type Jobs } from '../core/tasks/kinds.ts';
import { queuePool } from './backend.ts';

/** A failed job is dropped too: its task stays in PostgreSQL, with the cause. */
const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };

/** The sending end of every lane. */
export async function openQueues(
  url: string,
  log: Logger,
): Promise<Jobs & { close(): Promise<void> }> {
  const pools = { emergency: queuePool(url, 2, log), others: queuePool(url, 2, log) };
  const warn = (error: unknown): void => log.warn({ err: error }, 'Could not reach a queue');
  const queues = new Map(
    Object.keys(LANES).map((lane) => {
      const connection = lane === 'emergency' ? pools.emergency : pools.others;
      const queue = new Queue(lane, { connection, defaultJobOptions }, createPostgresBackend);
      return [lane, queue.on('error', warn)];
    }),
  );
  await Promise.all([...queues.values()].map((queue) => queue.waitUntilReady()));

  const sending = new Set<Promise<unknown>>();
  return {
    nudge(job: Job) {
      const sent = queues.get(specOf(job.kind).lane)?.add(job.kind, job).catch(warn);
      if (!sent) return;
      sending.add(sent);
      void sent.finally(() => sending.delete(sent));
    },
    async close() {
      await Promise.all(sending);
      await Promise.all([...queues.values()].map((queue) => queue.close()));
      await Promise.all([pools.emergency.end(), pools.others.end()]);
    },
  };
}
