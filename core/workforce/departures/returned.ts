import { sql } from 'kysely';
import { groupOrdersOf } from '../../enforcement/reconcile/group-orders.ts';
import type { ClosedOrder } from '../../enforcement/reconcile/hooks.ts';
import type { AccessItem } from '../../identity/accounts/on-departure.ts';
import type { Change } from '../../platform/commit.ts';
import { groupBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { describeEnded, whatWouldEnd } from './ended.ts';
import { groupItem } from './groups.ts';
import { removedBy } from './preview.ts';
import type { Departure } from './tables.ts';

const keyOf = ({ kind, name }: AccessItem): string => `${kind} ${name.pt}`;

/** Notes what a reversal has just restored inside Guarita, and which groups it expects back. */
export async function noteReturned(change: Change, departure: Departure): Promise<void> {
  const { id, accountId, ended, removedGroups } = departure;
  const present = (await whatWouldEnd(change, [accountId])).get(accountId) ?? {};
  const has = describeEnded(change, present).map(keyOf);
  const orders = (await groupOrdersOf(change, [accountId])).get(accountId) ?? [];
  const awaited = removedGroups.filter((name) =>
    orders.some(({ wanted, groupName }) => wanted && groupName === name),
  );
  await store(
    change,
    id,
    describeEnded(change, ended).filter((item) => has.includes(keyOf(item))),
    awaited,
  );
}

/** A group counts as returned only when it reads back with the person in it. */
export async function recordReturnedGroups(change: Change, closed: ClosedOrder[]): Promise<void> {
  if (closed.length === 0) return;
  const byAccount = groupBy(closed, ({ accountId }) => accountId);
  const reversals = await change.db
    .selectFrom('departures')
    .select(['id', 'accountId', 'returned', 'awaitedGroups'])
    .where('accountId', '=', anyOf([...byAccount.keys()]))
    .where(sql<boolean>`awaited_groups <> '[]'`)
    .execute();
  for (const { id, accountId, returned, awaitedGroups } of reversals) {
    const settled = (byAccount.get(accountId) ?? []).filter(({ groupName }) =>
      awaitedGroups.includes(groupName),
    );
    const back = settled
      .filter(({ isMember }) => isMember)
      .map(({ groupName }) => groupItem(groupName));
    await store(
      change,
      id,
      [...back, ...(returned ?? [])],
      awaitedGroups.filter((name) => !settled.some(({ groupName }) => groupName === name)),
    );
  }
}

/** What the departure removed and its reversal will not give back. */
export function notReturnedBy(services: Services, departure: Departure): AccessItem[] {
  const { returned, awaitedGroups } = departure;
  if (!returned) return [];
  const coming = [...returned, ...awaitedGroups.map(groupItem)].map(keyOf);
  return removedBy(services, departure).filter((item) => !coming.includes(keyOf(item)));
}

async function store(
  { db }: Services,
  id: string,
  returned: AccessItem[],
  awaited: string[],
): Promise<void> {
  await db
    .updateTable('departures')
    .set({ returned: JSON.stringify(returned), awaitedGroups: JSON.stringify(awaited) })
    .where('id', '=', id)
    .execute();
}
