import type { Membership } from '../../platform/directory/directory.ts';
import { givesBack, type GroupOrder } from './group-orders.ts';

/** What PostgreSQL says about one account's groups. */
export interface GroupIntent {
  /** Under a departure hold: no group at all, whatever is ordered. */
  departed: boolean;
  /** Starting anew: no group but those that someone asks for. */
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
  { departed, fresh, orders: all }: GroupIntent,
  observed: Membership[],
  /** The keys of names that the person no longer has. Those give no access to them, but would to the name's next owner. */
  former: ReadonlySet<string> = new Set(),
): GroupPlan {
  const removable = observed.filter(({ isFixed }) => !isFixed);
  if (departed) return { join: [], leave: removable };
  const orders = all.filter((order) => !(fresh && givesBack(order)));
  const isWanted = ({ groupId, memberKey }: Membership): boolean => {
    const order = orders.find((each) => each.groupId === groupId);
    return order ? order.wanted && !former.has(memberKey) : !fresh;
  };
  const isMissing = (order: GroupOrder): boolean => {
    const present = observed
      .filter(({ groupId, memberKey }) => groupId === order.groupId && !former.has(memberKey))
      .map(({ attribute }) => attribute);
    return (
      present.length === 0 || !(order.attributes ?? []).every((name) => present.includes(name))
    );
  };
  return {
    join: orders.filter((order) => order.wanted && isMissing(order)),
    leave: removable.filter((membership) => !isWanted(membership)),
  };
}
