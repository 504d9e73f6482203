import { sql, type RawBuilder } from 'kysely';
import { groupsById } from '../../identity/groups/groups.ts';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import { nameOf } from '../catalogue/entitlements.ts';
import { membersAdopted } from '../catalogue/events.ts';
import type { Entitlement } from '../catalogue/tables.ts';

export interface Member {
  accountId: string;
  groupId: string;
}

/** Who these groups name themselves, as last synced, among the accounts that pass `which`. */
export function inGroups(
  groupIds: string[],
  which: RawBuilder<boolean> = sql`true`,
): RawBuilder<Member> {
  const namedBy = (key: RawBuilder<string>) => sql`
    select accounts.id account_id, group_id from memberships join accounts on member_key = ${key}
    where group_id = any(${groupIds}) and removed_at is null and ${which}`;
  return sql`${namedBy(sql`dn_key`)} union ${namedBy(sql`login_key`)}
    union ${namedBy(sql`any(other_login_keys) and other_login_keys <> '{}'`)}`;
}

export async function directMembers(
  { db }: Services,
  groupIds: string[],
  accountIds: string[],
): Promise<Member[]> {
  return (await inGroups(groupIds, sql`accounts.id = any(${accountIds})`).execute(db)).rows;
}

/** What one person's legacy grant came to cover. */
export interface Adoption {
  accountId: string;
  groupIds: string[];
}

/**
 * Gives each member a legacy grant, which awaits review. It skips memberships that an active grant
 * already covers, or that are about to be removed. The caller must hold the accounts' locks.
 */
export async function adoptMembers(
  change: Change,
  entitlement: Entitlement,
  members: Member[],
): Promise<Adoption[]> {
  if (members.length === 0) return [];
  const { id, systemId } = entitlement;
  const { rows } = await sql<Adoption>`
    with unexplained as (
      select accounts.id, unit_code, array_agg(groups.id) group_ids
      from unnest(${members.map(({ accountId }) => accountId)}::uuid[],
                  ${members.map(({ groupId }) => groupId)}::uuid[]) member (account, of_group)
      join accounts on accounts.id = account join groups on groups.id = of_group
      where not exists (select from grants where account_id = account and state = 'ACTIVE' and of_group = any(group_ids))
        and not exists (select from holds where account_id = account and kind = 'DEPARTURE' and released_at is null)
        and not exists (select from group_orders where account_id = account and group_id = groups.entry_id and not wanted)
      group by accounts.id
    ), widened as (
      update grants set group_ids = grants.group_ids || unexplained.group_ids from unexplained
      where account_id = unexplained.id and entitlement_id = ${id} and state = 'ACTIVE' and ends_at is null
      returning account_id
    ), created as (
      insert into grants (account_id, unit_code, group_ids, system_id, entitlement_id, state, origin, starts_at)
      select id, unit_code, group_ids, ${systemId}, ${id}, 'ACTIVE', 'LEGACY', ${change.now}
      from unexplained where id not in (select account_id from widened)
    )
    select id account_id, group_ids from unexplained`.execute(change.db);
  return rows;
}

/** One event for all whom an edit adopted into a level. */
export async function auditAdoptions(
  change: Change,
  entitlement: Entitlement,
  { people, groupIds }: { people: number; groupIds: Set<string> },
): Promise<void> {
  if (people === 0) return;
  const groups = [...(await groupsById(change, [...groupIds])).values()].map(({ name }) => name);
  change.audit(
    membersAdopted,
    null,
    { access: nameOf(entitlement), groups, people },
    entitlement.systemId,
  );
}
