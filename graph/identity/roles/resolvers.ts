import { accountsById } from '../../../core/identity/accounts/account.ts';
import { listRoleAssignments, rolesOf } from '../../../core/identity/roles/assignments.ts';
import { grantRole, revokeRole } from '../../../core/identity/roles/manage.ts';
import { unitsByCode } from '../../../core/identity/units/units.ts';
import { loadMany, loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    roleAssignments: (_, request, context) => listRoleAssignments(context, request),
  },
  Mutation: {
    grantRole: (_, input, context) => grantRole(context, input),
    revokeRole: (_, { id }, context) => revokeRole(context, id),
  },
  Account: {
    roles: ({ id }, _, context) => loadMany(context, rolesOf, id),
  },
  RoleAssignment: {
    account: ({ accountId }, _, context) => loadOne(context, accountsById, accountId),
    unit: ({ unitCode }, _, context) => context.load(unitsByCode, unitCode),
    grantedBy: ({ grantedBy }, _, context) => context.load(accountsById, grantedBy),
  },
};
