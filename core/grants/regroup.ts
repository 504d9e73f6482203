import { sql } from 'kysely';
import { lockAccounts } from '../accounts/lock.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { membersAdopted } from '../catalogue/events.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import type { Change } from '../commit.ts';
import { groupsById } from '../groups/groups.ts';
import { closeGrants } from './lifecycle.ts';
import { followGrants } from './memberships.ts';
import type { Grant } from './tables.ts';

const without = (ids: string[], others: string[]): string[] =>
  ids.filter((id) => !others.includes(id));

/** Brings grants in line with a catalogue whose groups have changed. */
export async function regroupGrants(
  change: Change,
  before: Entitlement[],
  after: Entitlement[],
): Promise<void> {
  for (const old of before) {
    const groupIds = after.find(({ id }) => id === old.id)?.groupIds ?? [];
    await replaceGroups(
      change,
      old.id,
      without(old.groupIds, groupIds),
      without(groupIds, old.groupIds),
    );
  }
  // The lowest level comes first, so a group that several levels share is adopted into it.
  const managed = before.flatMap(({ groupIds }) => groupIds);
  for (const entitlement of after) {
    const groupIds = without(entitlement.groupIds, managed);
    managed.push(...groupIds);
    if (groupIds.length > 0) await adoptMembers(change, entitlement, groupIds);
  }
}

/** An approved grant follows its entitlement. A legacy one gains nothing, and nobody is stripped of it. */
async function replaceGroups(
  change: Change,
  entitlementId: string,
  dropped: string[],
  added: string[],
): Promise<void> {
  if (dropped.length + added.length === 0) return;
  const { db } = change;
  const holders = db
    .selectFrom('grants')
    .select('accountId')
    .where('entitlementId', '=', entitlementId);
  await lockAccounts(
    change,
    (await holders.where('state', '<>', 'ENDED').execute()).map(({ accountId }) => accountId),
  );
  const { rows } = await sql<Grant>`
    update grants set group_ids = array(
      select unnest(group_ids || case when origin = 'REQUEST' then ${added}::uuid[] end)
      except select unnest(${dropped}::uuid[]))
    where entitlement_id = ${entitlementId} and state <> 'ENDED' returning *`.execute(db);

  const approved = rows.filter(({ origin, state }) => origin === 'REQUEST' && state === 'ACTIVE');
  await closeGrants(
    change,
    rows.filter(({ groupIds }) => groupIds.length === 0),
    'UNMANAGED',
  );
  await followGrants(
    change,
    approved.map(({ accountId }) => ({ accountId, groupIds: [...dropped, ...added] })),
  );
}

/** Whoever is in these groups with no grant to explain it gets a legacy one, which awaits review. */
async function adoptMembers(
  change: Change,
  entitlement: Entitlement,
  groupIds: string[],
): Promise<void> {
  const { id, systemId } = entitlement;
  const { rows } = await sql`
    with members as (
      select accounts.id, unit_code, group_id from memberships join accounts on dn_key = member_key
      where group_id = any(${groupIds}) and removed_at is null
      union
      select accounts.id, unit_code, group_id from memberships join accounts on login_key = member_key
      where group_id = any(${groupIds}) and removed_at is null
    )
    insert into grants (account_id, unit_code, group_ids, system_id, entitlement_id, state, origin, starts_at)
    select id, unit_code, array_agg(group_id), ${systemId}, ${id}, 'ACTIVE', 'LEGACY', ${change.now}
    from members
    where not exists (select from grants where account_id = members.id and state = 'ACTIVE' and group_id = any(group_ids))
      and not exists (select from holds where account_id = members.id and kind = 'DEPARTURE' and released_at is null)
    group by id, unit_code returning id`.execute(change.db);
  const groups = [...(await groupsById(change, groupIds)).values()].map(({ name }) => name);
  change.audit(
    membersAdopted,
    null,
    { access: nameOf(entitlement), groups, people: rows.length },
    systemId,
  );
}
