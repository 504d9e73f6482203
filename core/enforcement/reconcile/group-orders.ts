import { sql, type Generated } from 'kysely';
import { followGroups } from '../../identity/groups/follow.ts';
import { groupBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';

/**
 * One membership to add or remove. It is kept until the directory agrees. Orders are not carried
 * out while the account has a departure hold. So the groups that a departure removes are stored as
 * orders to add them, which run if the departure is reversed.
 */
export interface GroupOrder {
  accountId: string;
  /** The group's entry id. */
  groupId: string;
  groupName: string;
  wanted: boolean;
  /** The attributes that named the member. Null for the group's usual ones. */
  attributes: string[] | null;
  revision: number;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    groupOrders: Omit<GroupOrder, 'revision'> & { revision: Generated<number> };
  }
}

/**
 * Whether this order restores a membership that a departure removed, rather than one that someone
 * requested.
 */
export function givesBack({ wanted, attributes }: GroupOrder): boolean {
  return wanted && attributes !== null;
}

/** Each replaces an earlier order about the same membership. */
export async function storeGroupOrders(
  { db }: Services,
  orders: Omit<GroupOrder, 'revision'>[],
): Promise<void> {
  if (orders.length === 0) return;
  await sql`
    insert into group_orders (account_id, group_id, group_name, wanted, attributes)
    select distinct on (account_id, group_id) account_id, group_id, group_name, wanted, attributes
    from ${recordSet('groupOrders', orders)} order by account_id, group_id
    on conflict (account_id, group_id) do update
      set (wanted, attributes, revision) = (excluded.wanted, excluded.attributes, excluded.revision)`.execute(
    db,
  );
}

export async function groupOrdersOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, GroupOrder[]>> {
  const query = db.selectFrom('groupOrders').selectAll().where('accountId', '=', anyOf(accountIds));
  return groupBy(await query.orderBy('groupName').execute(), ({ accountId }) => accountId);
}

/** The same, once the orders about a group that was deleted and made again have followed it. */
export async function currentGroupOrders(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, GroupOrder[]>> {
  const orders = await groupOrdersOf(services, accountIds);
  const groupIds = [...orders.values()].flat().map(({ groupId }) => groupId);
  return (await followGroups(services, groupIds)) ? groupOrdersOf(services, accountIds) : orders;
}

/** An order that was replaced meanwhile stays. */
export async function closeGroupOrders({ db }: Services, orders: GroupOrder[]): Promise<void> {
  if (orders.length === 0) return;
  await db
    .deleteFrom('groupOrders')
    .where('accountId', '=', anyOf(orders.map(({ accountId }) => accountId)))
    .where('revision', '=', anyOf(orders.map(({ revision }) => revision)))
    .execute();
}
