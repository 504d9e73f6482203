import { groupOrdersOf } from '../../enforcement/reconcile/group-orders.ts';
import { accountsById } from '../../identity/accounts/account.ts';
import { groupsOf, type Group } from '../../identity/groups/groups.ts';
import { groupsAbove } from '../../identity/groups/nesting.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Context } from '../../platform/context.ts';
import { can } from '../../platform/permissions/scope.ts';
import { readCatalogue } from '../catalogue/entitlements.ts';
import { openGrantsOf } from '../grants/grants.ts';
import type { Grant } from '../grants/tables.ts';

/** Why one person is in one group. */
export interface ExplainedMembership {
  group: Group;
  managed: boolean;
  reason: 'GRANT' | 'NESTED' | 'LEAVING' | 'UNEXPLAINED';
  /** The person's own groups that this one contains, at any depth. */
  through: Group[];
  /** Those that the caller may read. For a nested group, the grants behind `through`. */
  grants: Grant[];
}

/** Every group of each account, its own first, in a fixed number of queries. */
export async function explainMemberships(
  context: Context,
  accountIds: readonly string[],
): Promise<Map<string, ExplainedMembership[]>> {
  const { actor } = context;
  const [accounts, direct, open, orders, catalogue] = await Promise.all([
    accountsById(context, accountIds),
    groupsOf(context, accountIds),
    openGrantsOf(context, accountIds),
    groupOrdersOf(context, accountIds),
    readCatalogue(context),
  ]);
  const entryIds = [...direct.values()].flat().map(({ entryId }) => entryId);
  const above = await groupsAbove(context, entryIds);
  const managed = new Set(catalogue.flatMap(({ groupIds }) => groupIds));

  const explained = [...accounts.values()].map(({ id, unitCode, holdKinds }) => {
    const own = direct.get(id) ?? [];
    const outerOf = ({ entryId }: Group): Group[] => above.get(entryId) ?? [];
    const grantsFor = (groups: Group[]): Grant[] =>
      (open.get(id) ?? []).filter(
        ({ state, groupIds }) =>
          state === 'ACTIVE' && groups.some((it) => groupIds.includes(it.id)),
      );
    const isReadable = ({ systemId }: Grant): boolean =>
      id === actor.person?.id || can(actor, 'access:read', { unitCode, systemId });
    const reasonForOwn = (group: Group): ExplainedMembership['reason'] => {
      if (grantsFor([group]).length > 0) return 'GRANT';
      const order = orders.get(id)?.find(({ groupId }) => groupId === group.entryId);
      return holdKinds.includes('DEPARTURE') || order?.wanted === false ? 'LEAVING' : 'UNEXPLAINED';
    };

    const all = indexBy([...own, ...own.flatMap(outerOf)], (group) => group.id);
    const memberships = [...all.values()].map((group): ExplainedMembership => {
      const isOwn = own.some((each) => each.id === group.id);
      const through = own.filter((each) => outerOf(each).some((outer) => outer.id === group.id));
      return {
        group,
        managed: managed.has(group.id),
        reason: isOwn ? reasonForOwn(group) : 'NESTED',
        through,
        grants: grantsFor(isOwn ? [group] : through).filter(isReadable),
      };
    });
    return [id, memberships] as const;
  });
  return new Map(explained);
}
