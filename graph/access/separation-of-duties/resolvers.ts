import { entitlementsById } from '../../../core/access/catalogue/entitlements.ts';
import {
  conflictsById,
  createConflict,
  deleteConflict,
  grantException,
  listConflicts,
  listExceptions,
} from '../../../core/access/separation-of-duties/manage.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { personOf } from '../../identity/accounts/visible.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    dutyConflicts: (_, request, context) => listConflicts(context, request),
    dutyExceptions: (_, request, context) => listExceptions(context, request),
  },
  Mutation: {
    createDutyConflict: (_, input, context) => createConflict(context, input),
    deleteDutyConflict: (_, { id }, context) => deleteConflict(context, id),
    grantDutyException: (_, input, context) => grantException(context, input),
  },
  DutyConflict: {
    first: ({ firstId }, _, context) => loadOne(context, entitlementsById, firstId),
    second: ({ secondId }, _, context) => loadOne(context, entitlementsById, secondId),
  },
  DutyException: {
    person: personOf,
    conflict: ({ conflictId }, _, context) => loadOne(context, conflictsById, conflictId),
    grantedBy: ({ grantedBy }, _, context) => context.load(accountsById, grantedBy),
  },
};
