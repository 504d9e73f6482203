import {
  entitlementsOfSystems,
  listEntitlements,
  nameOf,
} from '../../../core/access/catalogue/entitlements.ts';
import { listGroups } from '../../../core/access/catalogue/groups.ts';
import { saveSystem } from '../../../core/access/catalogue/save.ts';
import {
  getSystem,
  listSystems,
  ownersOf,
  systemsById,
} from '../../../core/access/catalogue/systems.ts';
import type { Entitlement } from '../../../core/access/catalogue/tables.ts';
import { groupsById, type Group } from '../../../core/identity/groups/groups.ts';
import { loadMany, loadOne, type GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

function groups({ groupIds }: Entitlement, _: unknown, context: GraphContext): Promise<Group[]> {
  return Promise.all(groupIds.map((id) => loadOne(context, groupsById, id)));
}

export const resolvers: Resolvers = {
  Query: {
    systems: (_, request, context) => listSystems(context, request),
    system: (_, { id }, context) => getSystem(context, id),
    entitlements: (_, request, context) => listEntitlements(context, request),
    groups: (_, request, context) => listGroups(context, request),
  },
  Mutation: {
    saveSystem: (_, { id, input }, context) => saveSystem(context, id, input),
  },
  System: {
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
