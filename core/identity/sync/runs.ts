import { sql, type Generated, type JSONColumnType, type Selectable } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import type { Failure } from '../../platform/tasks/failure.ts';
import { syncRequested } from './events.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    syncRuns: {
      id: Generated<string>;
      state: 'RUNNING' | 'DONE' | 'FAILED';
      startedAt: Date;
      finishedAt: Date | null;
      accountsRead: Generated<number>;
      accountsChanged: Generated<number>;
      accountsRemoved: Generated<number>;
      groupsRead: Generated<number>;
      failure: JSONColumnType<Failure | null, string | undefined, string | null>;
    };
    /** One row, once a full read has ended. */
    syncCursor: { onlyRow: Generated<boolean>; changedSince: Date; syncedAt: Date };
  }
}

export type SyncRun = Selectable<Tables['syncRuns']>;

const DAYS_KEPT = 30;

export async function listSyncRuns(context: Context, request: ListRequest): Promise<Page<SyncRun>> {
  const { db } = await authorize(context, 'sync:run');
  return pageOf(db, db.selectFrom('syncRuns').selectAll().orderBy('startedAt', 'desc'), request);
}

export async function syncDirectory(context: Context): Promise<SyncRun> {
  return commit(await authorize(context, 'sync:run'), (change) => {
    change.audit(syncRequested, null, {});
    change.schedule('sync-all', '');
    return runInProgress(change);
  });
}

/** The hourly full read, which notices deleted entries. */
export async function startScheduledSync(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    await change.db
      .deleteFrom('syncRuns')
      .where('finishedAt', '<', before(change.now, { days: DAYS_KEPT }))
      .execute();
    change.schedule('sync-all', '');
  });
}

/** The run in progress, or a new one. */
export function runInProgress({ db, clock }: Services): Promise<SyncRun> {
  return db
    .insertInto('syncRuns')
    .values({ state: 'RUNNING', startedAt: clock.now() })
    .onConflict((conflict) =>
      conflict
        .column('state')
        .where('state', '=', sql.lit('RUNNING'))
        .doUpdateSet({ state: 'RUNNING' }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
}
