import { startBeating } from '../core/oversight/operations/beats.ts';
import type { Clock } from '../core/platform/common/clock.ts';
import { startWorkers } from '../workers/workers.ts';
import { openServices } from './services.ts';
import type { Settings } from './settings.ts';

/** Returns what stops them once the jobs in progress end. */
export async function runWorkers(settings: Settings, clock?: Clock): Promise<() => Promise<void>> {
  const routine = await openServices(settings, clock);
  const emergency = await openServices(settings, clock);
  const stop = await startWorkers({ routine, emergency }, settings);
  const stopBeating = await startBeating(emergency);
  return async () => {
    await Promise.all([stop(), stopBeating()]);
    await Promise.all([routine.close(), emergency.close()]);
  };
}
