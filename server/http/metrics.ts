import { hash } from 'node:crypto';
import type { RequestHandler } from 'express';
import { Gauge, Registry } from 'prom-client';
import { readVitals } from '../../core/oversight/operations/vitals.ts';
import type { Services } from '../../core/platform/context.ts';

/** Every server gives the same figures, for the whole installation. None names a person. */
export function metrics(services: Services, token: string | undefined): RequestHandler {
  return async (request, response) => {
    const given = request.get('Authorization') ?? '';
    if (token && hash('sha256', given) !== hash('sha256', `Bearer ${token}`)) {
      response.sendStatus(401);
      return;
    }
    const vitals = await readVitals(services);
    const registry = new Registry();
    const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
      new Gauge({ name: `guarita_${name}`, help, labelNames, registers: [registry] });
    const age = (since: Date): number => (services.clock.now().getTime() - since.getTime()) / 1000;

    const toBlock = gauge(
      'time_to_block_seconds',
      'From recorded to verified, over the last day.',
      'quantile',
    );
    vitals.secondsToBlock?.forEach((seconds, index) =>
      toBlock.set({ quantile: index ? '0.99' : '0.5' }, seconds),
    );
    const up = gauge('directory_up', 'Whether the address answers the service account.', 'url');
    for (const { url, failure } of vitals.addresses) up.set({ url }, Number(!failure));
    const { oldestChangeAt, syncedAt } = vitals;
    gauge(
      'oldest_unapplied_change_seconds',
      'Age of the oldest change that the directory is owed.',
    ).set(oldestChangeAt ? age(oldestChangeAt) : 0);
    gauge('sync_age_seconds', 'Since the last read of the directory began.').set(
      syncedAt ? age(syncedAt) : Infinity,
    );
    gauge('unapplied_changes', 'Changes that the directory is owed.').set(vitals.pendingChanges);
    gauge('failing_tasks', 'Tasks whose last attempt failed.').set(vitals.failingTasks);
    response.type(registry.contentType).send(await registry.metrics());
  };
}
