import { z } from 'zod';
import type { Services } from '../core/platform/context.ts';
import { LANES, type Lane } from '../core/platform/tasks/kinds.ts';
import { runJob } from '../core/platform/tasks/run.ts';
import { openWorker, type QueueAddress } from './backend.ts';
import { startSweeper } from './sweeper.ts';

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
  const schema = z.object({
    kind: z.enum(services.features.taskKinds()),
    subjects: z.array(z.string()),
  });
  async function run(data: unknown): Promise<void> {
    await runJob(services, schema.parse(data));
  }
  return openWorker(address, lane, LANES[lane].concurrency, run, services.log);
}
