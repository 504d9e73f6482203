import type { Insertable } from 'kysely';
import { draftEvent, queueingEvents, type Draft } from './audit/chain.ts';
import type { EventType, Subject } from './audit/event.ts';
import { groupBy } from './common/collections.ts';
import { isViolation } from './database/constraints.ts';
import type { Tables } from './database/database.ts';
import { inOneStatement, inserting } from './database/records.ts';
import type { Permit } from './permissions/permit.ts';
import { jobsFor, type TaskKind } from './tasks/kinds.ts';
import { storingTasks, type NewTask } from './tasks/tasks.ts';

/** One transaction: `db` writes the intent, and the rest is stored with it or not at all. */
export type Change = Permit & {
  /** One instant for the whole change. */
  now: Date;
  /** `recordId` names the hold, notice or other record that the event is about. */
  audit<Detail>(
    type: EventType<Detail>,
    subject: Subject | null,
    detail: NoInfer<Detail>,
    recordId?: string,
  ): void;
  /** Moves the events so far from memory into the transaction. For a change that records thousands. */
  storeEvents(): Promise<void>;
  /** Has a worker run `kind` on `subject`, now or at an instant. It replaces an earlier schedule. */
  schedule(kind: TaskKind, subject: string, at?: Date): void;
  /** For rows that the change does not read again. They share one statement with its tasks and events. */
  insertAtEnd<Table extends keyof Tables>(table: Table, rows: Insertable<Tables[Table]>[]): void;
};

function isChange(permit: Permit): permit is Change {
  return permit.db.isTransaction;
}

const DEADLOCK_ATTEMPTS = 3;

/**
 * Runs `work` as one change, or as part of the change that `permit` came from. It is run again if
 * PostgreSQL undoes it to break a deadlock, so it must change nothing but the database.
 */
export async function commit<Result>(
  permit: Permit,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  if (isChange(permit)) return work(permit);
  for (let attempt = 1; ; attempt++) {
    try {
      return await transact(permit, work);
    } catch (error) {
      if (attempt === DEADLOCK_ATTEMPTS || !isViolation(error, 'deadlock')) throw error;
    }
  }
}

async function transact<Result>(
  permit: Permit,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  const now = permit.clock.now();
  const events: Draft[] = [];
  let hasStoredEvents = false;
  const tasks: NewTask[] = [];
  const inserts: { table: keyof Tables; row: object }[] = [];

  const result = await permit.db.transaction().execute(async (db) => {
    const result = await work({
      ...permit,
      db,
      now,
      audit(this: Change, type, subject, detail, recordId) {
        events.push(draftEvent(this.actor, now, type, { subject, detail, recordId }));
      },
      async storeEvents() {
        if (events.length === 0) return;
        await queueingEvents(events.splice(0)).execute(db);
        hasStoredEvents = true;
      },
      schedule: (kind, subject, at = now) => void tasks.push({ kind, subject, dueAt: at }),
      insertAtEnd(table, rows) {
        for (const row of rows) inserts.push({ table, row });
      },
    });
    await inOneStatement(db, [
      ...(tasks.length > 0 ? [storingTasks(permit, tasks, now)] : []),
      ...(events.length > 0 ? [queueingEvents(events)] : []),
      ...[...groupBy(inserts, ({ table }) => table)].map(([table, ofTable]) =>
        inserting(
          table,
          ofTable.map(({ row }) => row),
        ),
      ),
    ]);
    return result;
  });

  if (hasStoredEvents || events.length > 0) permit.sealer.soon();
  for (const job of jobsFor(
    permit,
    tasks.filter(({ dueAt }) => dueAt <= now),
  ))
    permit.jobs.nudge(job);
  return result;
}

/** A change that is only an audit event. */
export function record<Detail>(
  permit: Permit,
  type: EventType<Detail>,
  subject: Subject | null,
  detail: NoInfer<Detail>,
): Promise<void> {
  return commit(permit, async (change) => change.audit(type, subject, detail));
}
