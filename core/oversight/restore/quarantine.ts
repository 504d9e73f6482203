import { sql } from 'kysely';
import { findDrift } from '../../access/drift/find.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { isUnconfirmed } from '../../identity/roles/after-restore.ts';
import { commit } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import { isOn, setSwitch } from '../../platform/common/switches.ts';
import type { Context, Services } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { asSystem, type Permit } from '../../platform/permissions/permit.ts';
import { databaseRestored, openingDiscarded, openingsResumed } from './events.ts';

/**
 * A backup knows nothing of what was taken away after it. So whatever could have been voided since is
 * voided, and nothing that gives access reaches the directory until an admin has looked.
 */
export async function quarantine(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    const { db, now } = change;
    await db.deleteFrom('sessions').execute();
    await db.deleteFrom('oneTimeCodes').execute();
    await db
      .updateTable('apiTokens')
      .set({ revokedAt: now })
      .where('revokedAt', 'is', null)
      .execute();
    await db.deleteFrom('syncCursor').execute();
    await setSwitch(change, 'restored', true);
    change.audit(databaseRestored, null, {});
    change.schedule('sync-all', '');
  });
}

/** The accounts whose pending change would give access. A hold is never kept waiting. */
export async function withheldAmong({ db }: Services, accountIds: string[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select id from unnest(${accountIds}::uuid[]) asked (id)
    where ${isUnconfirmed}
      and not exists (select from holds
        where account_id = asked.id and released_at is null and (state <> 'VERIFIED' or kind = 'DEPARTURE'))
      and (exists (select from group_orders where account_id = asked.id and wanted)
        or exists (select from entry_orders where account_id = asked.id and action = 'OPEN')
        or exists (select from gates where account_id = asked.id and barred)
          and not exists (select from holds where account_id = asked.id and released_at is null))`.execute(
    db,
  );
  return rows.map(({ id }) => id);
}

/** Leaves the entry and its groups as they are now. A grant with no membership becomes drift. */
export async function discardOpening(context: Context, accountId: string): Promise<void> {
  await commit(await authorize(context, 'operations:manage'), async (change) => {
    const account = await requireAccount(change, accountId);
    if ((await withheldAmong(change, [account.id])).length === 0) {
      throw conflict({
        pt: 'Nenhuma alteração desta conta espera a conferência de uma restauração.',
        en: 'No change to this account awaits the check of a restore.',
      });
    }
    const { db } = change;
    const ofAccount = sql<boolean>`account_id = ${account.id}`;
    await db.deleteFrom('groupOrders').where(ofAccount).where('wanted', '=', true).execute();
    await db.deleteFrom('entryOrders').where(ofAccount).where('action', '=', 'OPEN').execute();
    if (account.holdKinds.length === 0) {
      await db.deleteFrom('gates').where(ofAccount).where('barred', '=', true).execute();
    }
    change.audit(openingDiscarded, account, {});
    change.schedule('reconcile', account.id);
  });
}

export async function confirmRestore(context: Context): Promise<void> {
  const permit = await authorize(context, 'operations:manage');
  if (!(await isOn(permit, 'restored'))) return;
  if (!(await permit.db.selectFrom('syncCursor').select('syncedAt').executeTakeFirst())) {
    throw conflict({
      pt: 'O diretório ainda não foi relido desde a restauração. Espere a sincronização terminar.',
      en: 'The directory has not been read since the restore. Wait for the sync to end.',
    });
  }
  // While the switch is on, so that what was taken away since the backup is left for a person.
  await findDrift(asSystem(permit));
  await commit(permit, async (change) => {
    await setSwitch(change, 'restored', false);
    await change.db
      .updateTable('tasks')
      .set({ nudgeAt: change.now })
      .where(sql<boolean>`failure ->> 'fault' = 'RESTORED'`)
      .execute();
    change.audit(openingsResumed, null, {});
  });
}
