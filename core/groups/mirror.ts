import { sql } from 'kysely';
import { fingerprintOf } from '../accounts/mirror.ts';
import { commit } from '../commit.ts';
import { idsOf, indexBy } from '../common/collections.ts';
import type { Services } from '../context.ts';
import { anyOf } from '../database/database.ts';
import { columnsOf, recordSet } from '../database/records.ts';
import type { GroupEntry } from '../directory/directory.ts';
import { asSystem } from '../permissions/permit.ts';

/** Stores groups whose read began at `observedAt`, unless a later read was stored meanwhile. */
export async function observeGroups(
  services: Services,
  entries: GroupEntry[],
  observedAt: Date,
): Promise<void> {
  const rows = entries.map((entry) => {
    const { id, dn, dnKey, name, description } = entry;
    const fingerprint = fingerprintOf(entry);
    return { entryId: id, dn, dnKey, name, description, fingerprint, observedAt, removedAt: null };
  });
  const [sample] = rows;
  if (!sample) return;

  await commit(asSystem(services), async ({ db }) => {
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
    await sql`
      with named as (
        select key::uuid group_id, json_array_elements_text(value) collate "C" member_key
        from json_each(${JSON.stringify(Object.fromEntries(members))})
      ), dropped as (
        delete from memberships old
        where group_id = any(${idsOf(changed)}) and not exists (
          select from named where group_id = old.group_id and member_key = old.member_key)
      )
      insert into memberships select * from named except
      select group_id, member_key from memberships where group_id = any(${idsOf(changed)})
      on conflict do nothing`.execute(db);
  });
}

/** After a whole read that began at `observedAt` and found only `entryIds`. */
export async function markOtherGroupsRemoved(
  services: Services,
  entryIds: string[],
  observedAt: Date,
): Promise<void> {
  await commit(asSystem(services), async ({ db }) => {
    const removed = await db
      .updateTable('groups')
      .set({ removedAt: observedAt, observedAt, fingerprint: '' })
      .where((eb) => eb.not(eb('entryId', '=', anyOf(entryIds))))
      .where('removedAt', 'is', null)
      .where('observedAt', '<=', observedAt)
      .returning('id')
      .execute();
    await db
      .deleteFrom('memberships')
      .where('groupId', '=', anyOf(idsOf(removed)))
      .execute();
  });
}
