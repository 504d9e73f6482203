import { createLog } from '../log.ts';
import { runWorkers } from '../run-workers.ts';
import { readSettings } from '../settings.ts';
import { untilStopped } from './until-stopped.ts';

export function worker(): Promise<void> {
  const settings = readSettings(process.env);
  return untilStopped(async (defer) => {
    defer(await runWorkers(settings));
    createLog(settings.logLevel).info('Workers are running');
  });
}
