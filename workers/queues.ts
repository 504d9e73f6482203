import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Features } from '../core/platform/feature.ts';
import { LANES, type Job, type Jobs, type Lane } from '../core/platform/tasks/kinds.ts';
import { openSenders, type QueueAddress } from './backend.ts';

const LAST_JOBS_MS = 2000;
/** A block comes with an email, which can wait until the directory has been written. */
const MAIL_DELAY_MS = 30;
/** Sending an email costs more than barring an account, so a bulk block gets this start for each. */
const MAIL_DELAY_PER_ACCOUNT_MS = 5;

/** The sending end of every lane. */
export async function openQueues(
  address: QueueAddress,
  features: Features,
  log: Logger,
): Promise<Jobs & { close(): Promise<void> }> {
  const others = Object.keys(LANES).filter((lane) => lane !== 'emergency');
  const groups = await Promise.all(
    [['emergency'], others].map((lanes) => openSenders(address, lanes, log)),
  );
  const senders = new Map(groups.flatMap((group) => [...group.senders]));

  let bulkEndsAt = 0;
  async function send(job: Job): Promise<void> {
    const { lane, yields } = features.task(job.kind);
    const now = performance.now();
    if (lane === 'bulk') bulkEndsAt = now + job.subjects.length * MAIL_DELAY_PER_ACCOUNT_MS;
    if (lane === 'mail') await sleep(Math.max(MAIL_DELAY_MS, bulkEndsAt - now));
    await senders.get(lane)?.add(job.kind, job, yields && { priority: 1 });
  }

  let isClosed = false;
  const sending = new Set<Promise<unknown>>();
  return {
    nudge(job: Job) {
      if (isClosed) return;
      const sent = send(job).catch((err: unknown) => log.warn({ err }, 'Could not reach a queue'));
      sending.add(sent);
      void sent.finally(() => sending.delete(sent));
    },
    async busyLanes() {
      const lanes = Object.keys(LANES) as Lane[];
      const counts = await Promise.all(
        lanes.map(async (lane) =>
          senders
            .get(lane)
            ?.count()
            .catch(() => 0),
        ),
      );
      return lanes.filter((_, index) => counts[index]);
    },
    async close() {
      isClosed = true;
      await Promise.race([Promise.all(sending), sleep(LAST_JOBS_MS, null, { ref: false })]);
      await Promise.all(groups.map((group) => group.close()));
    },
  };
}
