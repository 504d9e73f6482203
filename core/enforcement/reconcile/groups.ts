import { namesOf, type Located } from '../../identity/accounts/names.ts';
import { followGroups } from '../../identity/groups/follow.ts';
import { suspectedMemberships } from '../../identity/groups/groups.ts';
import { storeMemberships } from '../../identity/groups/mirror.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import type { MemberChange, Membership } from '../../platform/directory/directory.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { failureOf, isOutage, type Failure } from '../../platform/tasks/failure.ts';
import { groupsChanged } from './events.ts';
import { closeGroupOrders, storeGroupOrders } from './group-orders.ts';
import { planGroups, type GroupIntent, type GroupPlan } from './group-plan.ts';

export interface GroupCase extends Located {
  intent: GroupIntent;
  /** Its departure has been carried out, so any group that it has now came afterwards. */
  wasStripped: boolean;
}

/** A group that, read back, is not as it should be. */
export interface StuckGroup {
  groupId: string;
  groupName: string;
  failure: Failure;
}

const NOT_AS_WRITTEN: Failure = {
  fault: 'REFUSED',
  diagnostic: 'The group does not read back as written',
};

/** Changes the groups of many accounts, one write for each group, and reads them back. */
export async function reconcileGroups(
  permit: Permit,
  cases: GroupCase[],
): Promise<Map<string, StuckGroup[]>> {
  if (cases.length === 0) return new Map();
  const { directory, clock } = permit;
  const names = await namesOf(permit, cases);
  const former = new Set(names.filter(({ isFormer }) => isFormer).map(({ key }) => key));
  const plansFor = (memberships: Membership[]): GroupPlan[] => {
    const byEntry = groupBy(memberships, ({ entryId }) => entryId);
    return cases.map(({ account, entry, intent }) => {
      const plan = planGroups(
        intent,
        byEntry.get(entry?.id ?? account.entryId ?? '') ?? [],
        former,
      );
      return entry ? plan : { ...plan, join: [] };
    });
  };

  const before = await directory.readMemberships(names, await suspectedMemberships(permit, names));
  const plans = plansFor(before);
  await rememberTaken(
    permit,
    cases,
    plans.map((plan) => plan.leave.filter(({ memberKey }) => !former.has(memberKey))),
  );
  const failures = await writeGroups(permit, cases, plans);
  await followGroups(
    permit,
    [...failures].flatMap(([id, { fault }]) => (fault === 'NO_SUCH_ENTRY' ? id : [])),
  );
  const readAt = clock.now();
  const after = await directory.readMemberships(
    names,
    before.filter(({ irregular }) => irregular),
  );
  const unmet = plansFor(after);
  const present = new Set(after.map(({ entryId, groupId }) => `${entryId} ${groupId}`));

  return commit(permit, async (change) => {
    const touched = [...before, ...cases.flatMap(({ intent }) => intent.orders)].map(
      ({ groupId }) => groupId,
    );
    await storeMemberships(change, {
      keys: names.map(({ key }) => key),
      groupIds: touched,
      memberships: after,
      readAt,
    });
    for (const hook of change.features.all('afterGroupChanges'))
      await hook(
        change,
        cases.map(({ account }) => account.id),
      );
    const outcomes = cases.map((each, index) =>
      conclude(change, each, {
        plan: plans[index] as GroupPlan,
        unmet: unmet[index] as GroupPlan,
        failures,
      }),
    );
    await closeGroupOrders(
      change,
      outcomes.flatMap(({ done }) => done),
    );
    const closed = outcomes.flatMap(({ done }, index) =>
      done.map(({ accountId, groupId, groupName }) => ({
        accountId,
        groupName,
        isMember: present.has(`${cases[index]?.entry?.id} ${groupId}`),
      })),
    );
    for (const { recordClosed } of change.features.all('departureReceipts'))
      await recordClosed(change, closed);
    return new Map(outcomes.map(({ accountId, stuck }) => [accountId, stuck]));
  });
}

/**
 * Stores the groups that a departure is about to remove, as orders to add them back. It runs before
 * the removal, so that a reversal can restore them even after a crash.
 */
function rememberTaken(permit: Permit, cases: GroupCase[], leaving: Membership[][]): Promise<void> {
  const orders = cases.flatMap(({ account, intent, wasStripped }, index) => {
    // Nothing is restored for an entry that is starting anew or whose departure was already carried
    // out: any groups that it has now are leftovers or were added afterwards.
    const taken = intent.departed && !intent.fresh && !wasStripped ? (leaving[index] ?? []) : [];
    // A group whose removal was ordered before the departure must not be restored.
    const unwanted = intent.orders.filter(({ wanted }) => !wanted).map(({ groupId }) => groupId);
    return [...groupBy(taken, ({ groupId }) => groupId)]
      .filter(([groupId]) => !unwanted.includes(groupId))
      .map(([groupId, values]) => ({
        accountId: account.id,
        groupId,
        groupName: values[0]?.groupName ?? '',
        wanted: true,
        // Keep the attributes stored earlier: an interrupted attempt may have removed those values
        // already.
        attributes: [
          ...new Set([
            ...(intent.orders.find((order) => order.groupId === groupId)?.attributes ?? []),
            ...values.map(({ attribute }) => attribute),
          ]),
        ],
      }));
  });
  return storeGroupOrders(permit, orders);
}

/** Returns the groups that refused. An outage is thrown. */
async function writeGroups(
  permit: Permit,
  cases: GroupCase[],
  plans: GroupPlan[],
): Promise<Map<string, Failure>> {
  const changes = new Map<string, MemberChange>();
  const changeOf = (groupId: string): MemberChange => {
    if (!changes.has(groupId)) changes.set(groupId, { add: [], remove: [] });
    return changes.get(groupId) as MemberChange;
  };
  cases.forEach(({ entry }, index) => {
    const { join, leave } = plans[index] as GroupPlan;
    for (const { groupId, attributes } of join)
      if (entry) changeOf(groupId).add.push({ entry, attributes });
    for (const membership of leave) changeOf(membership.groupId).remove.push(membership);
  });

  const failures = new Map<string, Failure>();
  for (const [groupId, change] of changes) {
    await permit.directory.changeMembers(groupId, change).catch((error: unknown) => {
      if (isOutage(failureOf(error))) throw error;
      failures.set(groupId, failureOf(error));
    });
  }
  return failures;
}

function conclude(
  change: Change,
  { account, intent }: GroupCase,
  { plan, unmet, failures }: { plan: GroupPlan; unmet: GroupPlan; failures: Map<string, Failure> },
) {
  const gone = unmet.join.filter(({ groupId }) => failures.get(groupId)?.fault === 'NO_SUCH_ENTRY');
  const stuck = [...unmet.leave, ...unmet.join.filter((order) => !gone.includes(order))].map(
    ({ groupId, groupName }) => ({
      groupId,
      groupName,
      failure: failures.get(groupId) ?? NOT_AS_WRITTEN,
    }),
  );
  const without = <Item extends { groupId: string }>(
    items: Item[],
    others: { groupId: string }[],
  ): Item[] => items.filter((item) => !others.some(({ groupId }) => groupId === item.groupId));
  const names = (groups: { groupId: string; groupName: string }[]): string[] =>
    [...indexBy(groups, ({ groupId }) => groupId).values()].map(({ groupName }) => groupName);

  const detail = {
    added: names(without(plan.join, unmet.join)),
    removed: names(without(plan.leave, unmet.leave)),
    gone: names(gone),
  };
  if (Object.values(detail).flat().length > 0) change.audit(groupsChanged, account, detail);
  return {
    accountId: account.id,
    stuck,
    done: intent.departed ? [] : without(intent.orders, stuck),
  };
}
