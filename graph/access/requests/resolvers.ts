import { entitlementsById } from '../../../core/access/catalogue/entitlements.ts';
import { grantsByRequest, openGrantsOf } from '../../../core/access/grants/grants.ts';
import { capacityToDecide } from '../../../core/access/requests/approvers.ts';
import { requestAccess } from '../../../core/access/requests/ask.ts';
import { cancelRequest } from '../../../core/access/requests/close.ts';
import { decideRequest } from '../../../core/access/requests/decide.ts';
import {
  getRequest,
  haveAccess,
  isParty,
  listRequests,
  prevalences,
} from '../../../core/access/requests/requests.ts';
import { fallenOfRequests } from '../../../core/access/requests/waiting.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { accountIfVisible, personOf } from '../../identity/accounts/visible.ts';
import { loadMany, loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    accessRequests: (_, request, context) => listRequests(context, request),
    accessRequest: (_, { id }, context) => getRequest(context, id),
  },
  Account: {
    hasAccess: (account, _, context) =>
      can(context.actor, 'access:read', account) ? context.load(haveAccess, account.id) : null,
  },
  Mutation: {
    requestAccess: (_, input, context) => requestAccess(context, input),
    decideAccessRequest: (_, verdict, context) => decideRequest(context, verdict),
    cancelAccessRequest: (_, { id }, context) => cancelRequest(context, id),
  },
  AccessRequest: {
    person: personOf,
    account: accountIfVisible,
    personKind: async (request, _, context) => (await personOf(request, _, context)).kind,
    unitCode: async (request, _, context) => (await personOf(request, _, context)).unitCode,
    entitlement: ({ entitlementId }, _, context) =>
      loadOne(context, entitlementsById, entitlementId),
    requestedEntitlement: ({ requestedEntitlementId }, _, context) =>
      loadOne(context, entitlementsById, requestedEntitlementId),
    requestedBy: ({ requestedBy }, _, context) => context.load(accountsById, requestedBy),
    grant: ({ id }, _, context) => context.load(grantsByRequest, id),
    async alreadyHas({ accountId, state }, _, context) {
      // An owner sees the person's other access only while the request awaits a decision.
      const grants = state === 'PENDING' ? await loadMany(context, openGrantsOf, accountId) : [];
      const ids = new Set(grants.map(({ entitlementId }) => entitlementId));
      return Promise.all([...ids].map((id) => loadOne(context, entitlementsById, id)));
    },
    prevalence: ({ id }, _, context) => loadOne(context, prevalences, id),
    async canDecide(request, _, context) {
      const { actor } = context;
      const fallen = can(actor, 'unattended:decide')
        ? await loadMany(context, fallenOfRequests, request.id)
        : [];
      return !!capacityToDecide(request, await personOf(request, _, context), actor, fallen);
    },
    canCancel: (request, _, { actor }) =>
      request.state === 'PENDING' && isParty(request, actor.person),
  },
};
