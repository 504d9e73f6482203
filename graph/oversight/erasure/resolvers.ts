import {
  listErasable,
  orderErasure,
  retentionEnds,
} from '../../../core/oversight/erasure/order.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    erasableAccounts: (_, request, context) => listErasable(context, request),
  },
  Mutation: {
    eraseAccount: (_, { accountId, basis }, context) => orderErasure(context, accountId, basis),
  },
  Account: {
    retainedUntil: ({ id }, _, context) => context.load(retentionEnds, id),
  },
};
