import type { Clock } from '../core/platform/common/clock.ts';
import { startWorkers } from '../workers/workers.ts';
import { openServices } from './services.ts';
import type { Settings } from './settings.ts';

/** Returns what stops them once the jobs in progress end. */
export async function runWorkers(settings: Settings, clock?: Clock): Promise<() => Promise<void>> {
  const routine = await openServices(settings, clock);
  const emergency = await openServices(settings, clock);
  const stop = await startWorkers({ routine, emergency }, settings);
  return async () => {
    await stop();
    await Promise.all([routine.close(), emergency.close()]);
  };
}
