import type { Membership } from '../directory/directory.ts';
import type { GroupOrder } from './group-orders.ts';

/** What PostgreSQL says about one account's groups. */
export interface GroupIntent {
  /** Under a departure hold: no group at all, whatever is ordered. */
  departed: boolean;
  /** Starting anew: no group but those that are ordered. */
  fresh: boolean;
  orders: GroupOrder[];
}

export interface GroupPlan {
  join: GroupOrder[];
  leave: Membership[];
}

export function concernsGroups({ departed, fresh, orders }: GroupIntent): boolean {
  return departed || fresh || orders.length > 0;
}

/** Pure: desired minus observed. A membership that nobody asked about is left alone. */
export function planGroups(
  { departed, fresh, orders }: GroupIntent,
  observed: Membership[],
): GroupPlan {
  if (departed) return { join: [], leave: observed };
  const isWanted = ({ groupId }: Membership): boolean =>
    orders.find((order) => order.groupId === groupId)?.wanted ?? !fresh;
  const isMissing = (order: GroupOrder): boolean =>
    !observed.some(({ groupId }) => groupId === order.groupId);
  return {
    join: orders.filter((order) => order.wanted && isMissing(order)),
    leave: observed.filter((membership) => !isWanted(membership)),
  };
}
