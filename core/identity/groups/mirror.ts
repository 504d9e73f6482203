import { sql, type RawBuilder } from 'kysely';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { columnsOf, recordSet, toRecords } from '../../platform/database/records.ts';
import type { GroupEntry, Membership } from '../../platform/directory/directory.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { fingerprintOf } from '../accounts/mirror.ts';
import { reconcileSoon } from '../accounts/reconcile-soon.ts';
import { findReplaced, rekeyGroup, type Replaced } from './succession.ts';

/** Stores groups whose read began at `observedAt`, unless a later read was stored meanwhile. */
export async function observeGroups(
  services: Services,
  entries: GroupEntry[],
  observedAt: Date,
): Promise<void> {
  const rows = entries.map((entry) => {
    const { id, dn, dnKey, name, description, isPrivileged } = entry;
    const fingerprint = fingerprintOf(entry);
    return {
      entryId: id,
      dn,
      dnKey,
      name,
      description,
      isPrivileged,
      fingerprint,
      observedAt,
      removedAt: null,
    };
  });
  const [sample] = rows;
  if (!sample) return;

  const replaced = await findReplaced(services, entries);

  await commit(asSystem(services), async (change) => {
    const { db } = change;
    const renewed: Replaced[] = [];
    for (const group of replaced)
      if (await rekeyGroup(change, group, observedAt)) renewed.push(group);

    const { rows: changed } = await sql<{ id: string; entryId: string }>`
      insert into groups (${columnsOf(sample)})
      select ${columnsOf(sample)} from ${recordSet('groups', rows)} order by entry_id
      on conflict (entry_id) do update
        set (${columnsOf(sample)}) = (${columnsOf(sample, 'excluded')})
        where groups.fingerprint <> excluded.fingerprint
          and groups.observed_at <= excluded.observed_at
      returning id, entry_id`.execute(db);

    const byEntryId = indexBy(entries, ({ id }) => id);
    const members = changed.map(({ id, entryId }) => [id, byEntryId.get(entryId)?.memberKeys]);
    const departed = await sql<{ id: string }>`
      with named as (
        select key::uuid group_id, json_array_elements_text(value) collate "C" member_key
        from json_each(${JSON.stringify(Object.fromEntries(members))})
      ), dropped as (
        delete from memberships old
        where group_id = any(${idsOf(changed)}) and not exists (
          select from named where group_id = old.group_id and member_key = old.member_key)
      ), added as (
      insert into memberships select * from named except
      select group_id, member_key from memberships where group_id = any(${idsOf(changed)})
      on conflict do nothing returning member_key
      )
      select accounts.id from holds join accounts on accounts.id = account_id
      where holds.kind = 'DEPARTURE' and released_at is null and removed_at is null
        and (dn_key in (select member_key from added) or login_key in (select member_key from added)
          or other_login_keys && array(select member_key from added))`.execute(db);
    // Reconcile anyone who has left but was added to a group with another tool.
    reconcileSoon(change, idsOf(departed.rows));
    if (renewed.length > 0)
      for (const hook of change.features.all('onGroupSuccession')) await hook(change, renewed);
    await checkIfManaged(change, idsOf(changed));
  });
}

/** Marks as removed the groups that pass `which`, since a read that began at `observedAt` did not find them. */
export async function markGroupsRemoved(
  services: Services,
  which: RawBuilder<boolean>,
  observedAt: Date,
): Promise<void> {
  await commit(asSystem(services), async (change) => {
    const { db } = change;
    await sql`
      update groups set owed_account_ids = array(
        select unnest(owed_account_ids) union select account_id from group_orders where group_id = entry_id)
      where ${which} and entry_id in (select group_id from group_orders)`.execute(db);
    const removed = await db
      .updateTable('groups')
      .set({ removedAt: observedAt, observedAt, fingerprint: '' })
      .where(which)
      .where('removedAt', 'is', null)
      .where('observedAt', '<=', observedAt)
      .returning('id')
      .execute();
    await db
      .deleteFrom('memberships')
      .where('groupId', '=', anyOf(idsOf(removed)))
      .execute();
    await checkIfManaged(change, idsOf(removed));
  });
}

async function checkIfManaged(change: Change, groupIds: string[]): Promise<void> {
  if (groupIds.length === 0) return;
  const { rows } = await sql`
    select from entitlements where group_ids && ${groupIds}::uuid[] limit 1`.execute(change.db);
  if (rows.length > 0) change.schedule('find-drift', '');
}

interface ReadBack {
  /** The member keys that were read. */
  keys: string[];
  groupIds: string[];
  /** All that those keys have in those groups. */
  memberships: Membership[];
  readAt: Date;
}

/**
 * Updates the mirror with memberships that Guarita has just written and read back. It also advances
 * the groups' `observed_at`, so that an older read cannot overwrite them.
 */
export async function storeMemberships(
  { db }: Change,
  { keys, groupIds, memberships, readAt }: ReadBack,
): Promise<void> {
  const present = memberships.map(({ groupId, memberKey }) => ({
    entryId: groupId,
    memberKey,
  }));
  await sql`
    with touched as (
      update groups set fingerprint = '', observed_at = greatest(observed_at, ${readAt})
      where id in (select id from groups where entry_id = any(${groupIds}) order by entry_id for no key update)
      returning id
    )
    delete from memberships where member_key = any(${keys}) and group_id in (select id from touched)`.execute(
    db,
  );
  if (present.length === 0) return;
  await sql`
    insert into memberships
    select id, member_key from json_to_recordset(${toRecords(present)}) new (entry_id text, member_key text)
    join groups using (entry_id) on conflict do nothing`.execute(db);
}
