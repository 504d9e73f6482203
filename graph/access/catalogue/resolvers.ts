import {
  entitlementsOfSystems,
  listEntitlements,
  nameOf,
} from '../../../core/access/catalogue/entitlements.ts';
import { listGroups } from '../../../core/access/catalogue/groups.ts';
import { previewSystem, saveSystem } from '../../../core/access/catalogue/save.ts';
import {
  getSystem,
  listSystems,
  ownersOf,
  systemsById,
  systemVersions,
} from '../../../core/access/catalogue/systems.ts';
import type { Entitlement } from '../../../core/access/catalogue/tables.ts';
import type { Member } from '../../../core/access/grants/adopt.ts';
import { accountsById, type Account } from '../../../core/identity/accounts/account.ts';
import { groupsById, type Group } from '../../../core/identity/groups/groups.ts';
import { groupBy } from '../../../core/platform/common/collections.ts';
import { loadMany, loadOne, type GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

function groups({ groupIds }: Entitlement, _: unknown, context: GraphContext): Promise<Group[]> {
  return Promise.all(groupIds.map((id) => loadOne(context, groupsById, id)));
}

function byGroup(
  context: GraphContext,
  members: Member[],
): Promise<{ groupName: string; people: Account[] }[]> {
  return Promise.all(
    [...groupBy(members, ({ groupId }) => groupId)].map(async ([groupId, same]) => ({
      groupName: (await loadOne(context, groupsById, groupId)).name,
      people: await Promise.all(
        same.map(({ accountId }) => loadOne(context, accountsById, accountId)),
      ),
    })),
  );
}

export const resolvers: Resolvers = {
  Query: {
    systems: (_, request, context) => listSystems(context, request),
    system: (_, { id }, context) => getSystem(context, id),
    entitlements: (_, request, context) => listEntitlements(context, request),
    groups: (_, request, context) => listGroups(context, request),
    previewSystem: (_, edit, context) => previewSystem(context, edit),
  },
  Mutation: {
    saveSystem: (_, { id, input, version }, context) => saveSystem(context, id, input, version),
  },
  SystemEffects: {
    before: ({ before }, _, { say }) => before.map(say),
    after: ({ after }, _, { say }) => after.map(say),
    joins: ({ joins }, _, context) => byGroup(context, joins),
    leaves: ({ leaves }, _, context) => byGroup(context, leaves),

    conflicts: ({ conflicts }, _, { say }) => conflicts.map(say),
    needsSecurity: ({ needsSecurity }, _, { say }) => needsSecurity.map(say),
  },
  System: {
    version: ({ id }, _, context) => loadOne(context, systemVersions, id),
    owners: ({ id }, _, context) => loadMany(context, ownersOf, id),
    entitlements: ({ id }, _, context) => loadMany(context, entitlementsOfSystems, id),
  },
  Entitlement: {
    name: (entitlement, _, { say }) => say(nameOf(entitlement)),
    system: ({ systemId }, _, context) => loadOne(context, systemsById, systemId),
    groups,
    groupDns: async (entitlement, _, context) =>
      (await groups(entitlement, _, context)).map(({ dn }) => dn),
  },
};
