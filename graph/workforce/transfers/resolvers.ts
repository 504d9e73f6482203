import { accountsById } from '../../../core/identity/accounts/account.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import {
  acceptTransfer,
  declineTransfer,
  requestTransfer,
} from '../../../core/workforce/transfers/move.ts';
import {
  canAccept,
  canDecline,
  listTransfers,
  pendingTransfers,
} from '../../../core/workforce/transfers/transfers.ts';
import { personOf } from '../../identity/accounts/visible.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    transfers: (_, request, context) => listTransfers(context, request),
  },
  Mutation: {
    requestTransfer: (_, input, context) => requestTransfer(context, input),
    acceptTransfer: (_, input, context) => acceptTransfer(context, input),
    declineTransfer: (_, { id, note }, context) => declineTransfer(context, id, note),
  },
  Account: {
    pendingTransfer: (account, _, context) =>
      can(context.actor, 'contract:read', account)
        ? context.load(pendingTransfers, account.id)
        : null,
  },
  Transfer: {
    person: personOf,
    requestedBy: ({ requestedBy }, _, context) => context.load(accountsById, requestedBy),
    decidedBy: ({ decidedBy }, _, context) => context.load(accountsById, decidedBy),
    canAccept: (transfer, _, { actor }) => canAccept(transfer, actor),
    canDecline: (transfer, _, { actor }) => canDecline(transfer, actor),
  },
};
