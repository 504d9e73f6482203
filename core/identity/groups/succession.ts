import { sql, type Selectable } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { GroupEntry } from '../../platform/directory/directory.ts';
import { reconcileSoon } from '../accounts/reconcile-soon.ts';
import { groupSucceeded } from './events.ts';

declare module '../../platform/feature.ts' {
  interface Feature {
    /** Runs once these groups' new entries are stored. Each group is as it was before. */
    onGroupSuccession?(change: Change, groups: Replaced[]): Promise<void>;
  }
}

/** A group whose entry is gone, and the id of the entry that has its DN now. */
export type Replaced = Selectable<Tables['groups']> & { newEntryId: string };

/**
 * The known groups that these entries stand in place of. One that was only renamed keeps its own row,
 * and so does a known entry that the catalogue has used.
 */
export async function findReplaced(
  { db, directory }: Services,
  entries: GroupEntry[],
): Promise<Replaced[]> {
  const seen = entries.map(({ id, dnKey }) => ({ entryId: id, dnKey }));
  const { rows } = await sql<Replaced>`
    select distinct on (seen.entry_id) groups.*, seen.entry_id new_entry_id
    from ${recordSet('groups', seen)} seen
    join groups on groups.dn_key = seen.dn_key and groups.entry_id <> seen.entry_id
    where not exists (
      select from groups own where own.entry_id = seen.entry_id
        and (exists (select from entitlements where own.id = any(group_ids))
          or exists (select from grants where own.id = any(group_ids))
          or exists (select from drift_findings where group_id = own.id)))
    order by seen.entry_id, exists (select from entitlements where groups.id = any(group_ids)) desc,
      groups.observed_at desc`.execute(db);
  if (rows.length === 0) return [];
  const existing = await directory.existingGroups(
    rows.flatMap(({ entryId, newEntryId }) => [entryId, newEntryId]),
  );
  return rows.filter(
    ({ entryId, newEntryId }) => !existing.has(entryId) && existing.has(newEntryId),
  );
}

/** Gives a group's row, and the orders that wait for it, to the new entry. False if that was done meanwhile. */
export async function rekeyGroup(
  change: Change,
  { id, dn, entryId, newEntryId }: Replaced,
  observedAt: Date,
): Promise<boolean> {
  const { db } = change;
  const locked =
    await sql`select from groups where id = ${id} and entry_id = ${entryId} for update`.execute(db);
  if (locked.rows.length === 0) return false;

  const twin = db.selectFrom('groups').select('id').where('entryId', '=', newEntryId);
  await db.deleteFrom('memberships').where('groupId', 'in', twin).execute();
  await db.deleteFrom('groups').where('entryId', '=', newEntryId).execute();
  await db
    .updateTable('groups')
    .set({ entryId: newEntryId, fingerprint: '', observedAt, owedAccountIds: [] })
    .where('id', '=', id)
    .execute();

  // The new revision keeps a worker that read the old order from closing this one.
  const { rows } = await sql<{ id: string }>`
    with old as (delete from group_orders where group_id = ${entryId} returning *)
    insert into group_orders (account_id, group_id, group_name, wanted, attributes)
    select account_id, ${newEntryId}, group_name, wanted, attributes from old
    on conflict do nothing returning account_id id`.execute(db);
  reconcileSoon(change, idsOf(rows));
  change.audit(groupSucceeded, null, { dn });
  return true;
}
