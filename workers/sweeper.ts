import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../core/platform/context.ts';
import { armRecurringTasks, sweep } from '../core/platform/tasks/sweep.ts';

const LONGEST_PAUSE_MS = 500;
const SHORTEST_PAUSE_MS = 5;

/**
 * Sweeps until stopped, waking at the very instant of the next task. It is a loop and not a queued
 * schedule, because it is what repairs a queue that lost its jobs.
 */
export async function startSweeper(services: Services): Promise<() => Promise<void>> {
  const { clock, log, sealer } = services;
  const stopping = new AbortController();
  const { signal } = stopping;
  await armRecurringTasks(services);

  async function loop(): Promise<void> {
    while (!signal.aborted) {
      const next = await sweep(services).catch((err: unknown) =>
        log.warn({ err }, 'A sweep failed'),
      );
      sealer.soon();
      const untilNext = next ? next.getTime() - clock.now().getTime() : LONGEST_PAUSE_MS;
      const pause = Math.max(SHORTEST_PAUSE_MS, Math.min(untilNext, LONGEST_PAUSE_MS));
      await sleep(pause, null, { signal }).catch(() => {});
    }
  }

  const ended = loop();
  return () => {
    stopping.abort();
    return ended;
  };
}
