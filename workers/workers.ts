import { z } from 'zod';
import type { Services } from '../core/platform/context.ts';
import { LANES, TASK_KINDS, type Lane } from '../core/platform/tasks/kinds.ts';
import { runJob } from '../core/platform/tasks/run.ts';
import { openWorker, type QueueAddress } from './backend.ts';
import { HANDLERS } from './handlers.ts';
import { startSweeper } from './sweeper.ts';

const JOB = z.object({ kind: z.enum(TASK_KINDS), subjects: z.array(z.string()) });

type Stop = () => Promise<void>;

/** Emergency work gets services of its own, so no backlog holds its connections. */
export async function startWorkers(
  { routine, emergency }: { routine: Services; emergency: Services },
  address: QueueAddress,
): Promise<Stop> {
  const lanes = (Object.keys(LANES) as Lane[]).map((lane) =>
    startLane(lane, lane === 'emergency' ? emergency : routine, address),
  );
  const stops = [...(await Promise.all(lanes)), await startSweeper(emergency)];
  return async () => void (await Promise.all(stops.map((stop) => stop())));
}

function startLane(lane: Lane, services: Services, address: QueueAddress): Promise<Stop> {
  async function run(data: unknown): Promise<void> {
    const job = JOB.parse(data);
    await runJob(services, job, HANDLERS[job.kind]);
  }
  return openWorker(address, lane, LANES[lane].concurrency, run, services.log);
}
