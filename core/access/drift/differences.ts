import { sql } from 'kysely';
import { accountsById } from '../../identity/accounts/account.ts';
import { observeEntries } from '../../identity/accounts/mirror.ts';
import { groupsById } from '../../identity/groups/groups.ts';
import type { Services } from '../../platform/context.ts';
import { LEVELS } from '../catalogue/tables.ts';
import type { Difference } from './tables.ts';

export function accountIdsOf(differences: Difference[]): string[] {
  return [...new Set(differences.flatMap(({ accountId }) => accountId ?? []))];
}

/** Returns a predicate that tells whether a difference is one of `differences`. */
export function among(differences: Difference[]): (difference: Difference) => boolean {
  const keyOf = ({ groupId, member, kind, entitlementId }: Difference): string =>
    [groupId, member, kind, entitlementId].join(' ');
  const keys = new Set(differences.map(keyOf));
  return (difference) => keys.has(keyOf(difference));
}

/**
 * Where the mirror of the managed groups and the active grants disagree, leaving out what the worker
 * has yet to write, and people who have left. A group that several levels share counts as the lowest.
 */
export async function mirroredDifferences({ db }: Services): Promise<Difference[]> {
  const { rows } = await sql<Difference>`
    with managed as (
      select distinct on (groups.id) groups.id group_id, system_id, entitlements.id entitlement_id
      from entitlements join groups on groups.id = any(group_ids) where removed_at is null
      order by groups.id, array_position(${LEVELS}::text[], level), entitlements.id
    ), named as (
      select * from memberships join managed using (group_id)
    ), other_logins as (
      select id, unnest(other_login_keys) member_key from accounts where other_login_keys <> '{}'
    ), present as (
      select group_id, id account_id from named join accounts on dn_key = member_key
      union select group_id, id from named join accounts on login_key = member_key
      union select group_id, id from named join other_logins using (member_key)
    ), granted as (
      select distinct on (group_id, account_id) group_id, account_id, system_id, entitlement_id
      from grants, unnest(group_ids) group_id
      where state = 'ACTIVE' and group_id in (select group_id from managed)
      order by group_id, account_id, starts_at, id
    ), unmatched as (
      select group_id, account_id, granted.system_id, granted.entitlement_id
      from present full join granted using (group_id, account_id)
      where present.account_id is null or granted.account_id is null
    )
    select group_id, account_id::text collate "C" as member, account_id,
      case when unmatched.system_id is null then 'ADDED' else 'REMOVED' end kind,
      coalesce(unmatched.system_id, managed.system_id) system_id,
      coalesce(unmatched.entitlement_id, managed.entitlement_id) entitlement_id
    from unmatched join managed using (group_id)
    join accounts on accounts.id = account_id join groups on groups.id = group_id
    where accounts.removed_at is null
      and not exists (select from group_orders where account_id = accounts.id and group_id = groups.entry_id)
      and not exists (select from entry_orders where account_id = accounts.id)
      and not exists (select from holds where account_id = accounts.id and kind = 'DEPARTURE' and released_at is null)
    union all
    select group_id, member_key, null, 'ADDED', system_id, entitlement_id from named
    where member_key <> '?'
      and not exists (select from accounts where dn_key = member_key)
      and not exists (select from accounts where login_key = member_key)
      and not exists (select from other_logins where member_key = named.member_key)
      and not exists (select from former_names where member_key = named.member_key)`.execute(db);
  return rows;
}

/**
 * Reads the directory now, and drops the differences that it does not confirm. Differences about
 * members with no account are kept unchecked.
 */
export async function borneOut<Item extends Difference>(
  services: Services,
  differences: Item[],
): Promise<Item[]> {
  const { directory, clock } = services;
  const accounts = await accountsById(services, accountIdsOf(differences));
  if (accounts.size === 0) return differences;
  const groups = await groupsById(
    services,
    differences.map(({ groupId }) => groupId),
  );
  const inDirectory = ({ accountId, groupId }: Difference) => ({
    entryId: accounts.get(accountId ?? '')?.entryId ?? '',
    groupId: groups.get(groupId)?.entryId ?? '',
  });

  const readAt = clock.now();
  const entries = await directory.readAccounts(
    [...accounts.values()].flatMap(({ entryId }) => entryId ?? []),
  );
  await observeEntries(services, [...entries.values()], readAt);
  const memberships = await directory.readMemberships(
    [...entries.values()],
    differences.filter(({ accountId }) => accountId).map(inDirectory),
  );
  const present = new Set(memberships.map(({ entryId, groupId }) => `${entryId} ${groupId}`));
  return differences.filter((difference) => {
    if (!difference.accountId) return true;
    const { entryId, groupId } = inDirectory(difference);
    const isMember = present.has(`${entryId} ${groupId}`);
    return entries.has(entryId) && isMember === (difference.kind === 'ADDED');
  });
}
