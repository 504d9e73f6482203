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
import { fallenOfTransfers } from '../../../core/workforce/transfers/waiting.ts';
import { personOf } from '../../identity/accounts/visible.ts';
import type { GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

/** Whether the viewer answers for a receiving unit where nobody can. */
async function hasFallen(context: GraphContext, { id }: { id: string }): Promise<boolean> {
  return can(context.actor, 'unattended:decide') && !!(await context.load(fallenOfTransfers, id));
}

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
    canAccept: async (transfer, _, context) =>
      canAccept(transfer, context.actor, await hasFallen(context, transfer)),
    canDecline: async (transfer, _, context) =>
      canDecline(transfer, context.actor) || hasFallen(context, transfer),
  },
};
