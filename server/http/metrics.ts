import { hash } from 'node:crypto';
import type { RequestHandler } from 'express';
import { Gauge, Registry } from 'prom-client';
import { DELAY_CAUSES } from '../../core/oversight/operations/delays.ts';
import { readVitals } from '../../core/oversight/operations/vitals.ts';
import type { Services } from '../../core/platform/context.ts';
import { DATABASE_FAULTS } from '../../core/platform/database/faults.ts';
import { sharedInTurns } from './turns.ts';

/** The figures are for the whole installation, but for this server's database faults. None names a person. */
export function metrics(services: Services, token: string | undefined): RequestHandler {
  const read = sharedInTurns(() => readVitals(services));
  return async (request, response) => {
    const given = request.get('Authorization') ?? '';
    if (token && hash('sha256', given) !== hash('sha256', `Bearer ${token}`)) {
      response.sendStatus(401);
      return;
    }
    const vitals = await read();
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
    const overdue = gauge(
      'overdue_emergency_tasks',
      'Blocks and unlocks that are overdue.',
      'cause',
    );
    const waited = gauge(
      'oldest_overdue_emergency_seconds',
      'The longest wait among them.',
      'cause',
    );
    for (const cause of DELAY_CAUSES) {
      const delay = vitals.delays.find((each) => each.cause === cause);
      overdue.set({ cause }, delay?.tasks ?? 0);
      waited.set({ cause }, delay?.oldestSeconds ?? 0);
    }
    const faults = gauge(
      'database_fault',
      'Whether a request to this server just met it.',
      'fault',
    );
    for (const fault of DATABASE_FAULTS)
      faults.set({ fault }, Number(fault === vitals.databaseFault));
    gauge('workers', 'Worker processes that are running.').set(vitals.workers);
    gauge('clock_difference_seconds', 'Among the workers and this server.').set(
      vitals.clockDifferenceSeconds,
    );
    gauge('unsealed_changes', 'Changes not yet in the audit chain.').set(vitals.unsealed.count);
    gauge('audit_lag_seconds', 'Age of the oldest unsealed change.').set(
      vitals.unsealed.oldestSeconds,
    );
    gauge('unsent_emails', 'Emails that are owed.').set(vitals.mail.count);
    gauge('oldest_unsent_email_seconds', 'Age of the oldest email that is owed.').set(
      vitals.mail.oldestSeconds,
    );

    response.type(registry.contentType).send(await registry.metrics());
  };
}
