import { createPostgresBackend, Worker } from 'bullmq';
import { z } from 'zod';
import type { Services } from '../core/context.ts';
import { LANES, TASK_KINDS, type Lane } from '../core/tasks/kinds.ts';
import { runJob } from '../core/tasks/run.ts';
import { queuePool } from './backend.ts';
import { HANDLERS } from './handlers.ts';
import { startSweeper } from './sweeper.ts';

const JOB = z.object({ kind: z.enum(TASK_KINDS), subjects: z.array(z.string()) });

type Stop = () => Promise<void>;

/** Emergency work gets services of its own, so no backlog holds its connections. */
export async function startWorkers(
  { routine, emergency }: { routine: Services; emergency: Services },
  databaseUrl: string,
): Promise<Stop> {
  const lanes = (Object.keys(LANES) as Lane[]).map((lane) =>
    startLane(lane, lane === 'emergency' ? emergency : routine, databaseUrl),
  );
  const stops = [...(await Promise.all(lanes)), await startSweeper(emergency)];
  return async () => void (await Promise.all(stops.map((stop) => stop())));
}

async function startLane(lane: Lane, services: Services, databaseUrl: string): Promise<Stop> {
  const { log } = services;
  // One connection listens for jobs, and the others take and finish them.
  const connection = queuePool(databaseUrl, 3, log);
  const worker = new Worker(
    lane,
    async ({ data }) => {
      const job = JOB.parse(data);
      await runJob(services, job, HANDLERS[job.kind]);
    },
    { connection, concurrency: LANES[lane].concurrency, runRetryDelay: 500 },
    createPostgresBackend,
  );
  worker.on('error', (err) => log.warn({ err, lane }, 'A worker lost its queue'));
  worker.on('failed', (job, err) => log.warn({ err, kind: job?.name }, 'A job was cut short'));
  await worker.waitUntilReady();
  return async () => {
    await worker.close();
    await connection.end();
  };
}
