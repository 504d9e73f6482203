import { sql } from 'kysely';
import { findDrift } from '../../access/drift/find.ts';
import { withheldAmong } from '../../enforcement/reconcile/withheld.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { tableRules } from '../../identity/accounts/table-rules.ts';
import { commit } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import { isOn, setSwitch } from '../../platform/common/switches.ts';
import type { Context } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { asSystem, type Permit } from '../../platform/permissions/permit.ts';
import { warnOfOldFactors } from './credentials.ts';
import { databaseRestored, openingDiscarded, openingsResumed } from './events.ts';

/**
 * A backup knows nothing of what was taken away after it. So whatever could have been voided since is
 * voided, and nothing that gives access reaches the directory until an admin has looked.
 */
export async function quarantine(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    for (const [table, { onRestore }] of tableRules(change)) {
      if (typeof onRestore === 'function') await onRestore(change);
      if (onRestore === 'delete') await sql`delete from ${sql.table(table)}`.execute(change.db);
    }
    await warnOfOldFactors(change);
    await setSwitch(change, 'restored', true);
    change.audit(databaseRestored, null, {});
    change.schedule('sync-all', '');
  });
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
