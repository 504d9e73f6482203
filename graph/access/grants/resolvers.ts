import { entitlementsById } from '../../../core/access/catalogue/entitlements.ts';
import { listGrants } from '../../../core/access/grants/grants.ts';
import { pendingChangesOfGrants } from '../../../core/access/grants/memberships.ts';
import { presenceOfGrants } from '../../../core/access/grants/presence.ts';
import { canEnd, endGrant } from '../../../core/access/grants/revoke.ts';
import { verdictsOfGrants } from '../../../core/access/grants/verdicts.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { accountIfVisible, personOf } from '../../identity/accounts/visible.ts';
import { loadOne, type BatchRead, type GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

/**
 * Asks the directory only after `pendingChange` was read. In the other order, a write that lands in
 * between would show as done and yet missing.
 */
async function afterPending<Value>(
  context: GraphContext,
  read: BatchRead<Value>,
  id: string,
): Promise<Value | null> {
  await context.load(pendingChangesOfGrants, id);
  return context.load(read, id);
}

export const resolvers: Resolvers = {
  Query: {
    grants: (_, request, context) => listGrants(context, request),
  },
  Mutation: {
    endGrant: (_, { id, note }, context) => endGrant(context, id, note),
  },
  GrantPresence: { why: ({ why }, _, { say }) => why && say(why) },
  Grant: {
    person: personOf,
    account: accountIfVisible,
    entitlement: ({ entitlementId }, _, context) =>
      loadOne(context, entitlementsById, entitlementId),
    approvedBy: ({ approvedBy }, _, context) => context.load(accountsById, approvedBy),
    pendingChange: ({ id }, _, context) => context.load(pendingChangesOfGrants, id),
    presence: ({ id, state }, _, context) =>
      state === 'ACTIVE' ? afterPending(context, presenceOfGrants, id) : null,
    verdict: ({ id, state }, _, context) =>
      state === 'ENDED' ? afterPending(context, verdictsOfGrants, id) : null,
    canEnd: async (grant, _, context) =>
      canEnd(grant, await personOf(grant, _, context), context.actor),
  },
};
