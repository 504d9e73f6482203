import { sql } from 'kysely';
import {
  groupOrdersOf,
  storeGroupOrders,
  type GroupOrder,
} from '../../enforcement/reconcile/group-orders.ts';
import { reconcileSoon } from '../../identity/accounts/reconcile-soon.ts';
import { groupsById } from '../../identity/groups/groups.ts';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import { pendingChanges, type PendingChange } from '../../platform/tasks/tasks.ts';
import { grantsById } from './grants.ts';
import type { Grant } from './tables.ts';

/**
 * Asks the worker to make these memberships match the grants: an account is in a group as long as
 * any of its active grants includes that group. The caller must hold the accounts' locks.
 */
export async function followGrants(
  change: Change,
  memberships: Pick<Grant, 'accountId' | 'groupIds'>[],
): Promise<void> {
  const pairs = memberships.flatMap(({ accountId, groupIds }) =>
    groupIds.map((id) => [accountId, id]),
  );
  if (pairs.length === 0) return;
  const { rows } = await sql<Omit<GroupOrder, 'revision'>>`
    select pair.account_id, entry_id group_id, name group_name, null attributes, exists (
      select from grants
      where account_id = pair.account_id and state = 'ACTIVE' and groups.id = any(group_ids)) wanted
    from unnest(${pairs.map(([id]) => id)}::uuid[], ${pairs.map(([, id]) => id)}::uuid[]) pair (account_id, id)
    join groups using (id) where removed_at is null`.execute(change.db);
  await storeGroupOrders(change, rows);
  reconcileSoon(
    change,
    memberships.map(({ accountId }) => accountId),
  );
}

/** For each grant whose start or end the directory has yet to read back, the state of that work. */
export async function pendingChangesOfGrants(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, PendingChange>> {
  const grants = [...(await grantsById(services, ids)).values()];
  const pending = await pendingChanges(
    services,
    grants.map(({ accountId }) => accountId),
  );
  if (pending.size === 0) return new Map();
  const orders = await groupOrdersOf(services, [...pending.keys()]);
  const groups = await groupsById(
    services,
    grants.flatMap(({ groupIds }) => groupIds),
  );
  return new Map(
    grants.flatMap(({ id, accountId, groupIds }) => {
      const entryIds = groupIds.map((groupId) => groups.get(groupId)?.entryId);
      const work =
        orders.get(accountId)?.some(({ groupId }) => entryIds.includes(groupId)) &&
        pending.get(accountId);
      return work ? [[id, work]] : [];
    }),
  );
}
