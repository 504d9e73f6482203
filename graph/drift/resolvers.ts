import { accountsById } from '../../core/accounts/account.ts';
import { entitlementsById } from '../../core/catalogue/entitlements.ts';
import { adoptDrift } from '../../core/drift/adopt.ts';
import { capacityToAdopt } from '../../core/drift/adopters.ts';
import { explainMemberships } from '../../core/drift/explain.ts';
import { listFindings, strangerName } from '../../core/drift/findings.ts';
import { placeOf, revertDrift } from '../../core/drift/resolve.ts';
import { groupsByDnKey, groupsById } from '../../core/groups/groups.ts';
import { can } from '../../core/permissions/scope.ts';
import { loadMany, loadOne } from '../context.ts';
import type { Resolvers } from '../resolvers.generated.ts';

export const drift: Resolvers = {
  Query: {
    driftFindings: (_, request, context) => listFindings(context, request),
  },
  Mutation: {
    adoptDrift: (_, input, context) => adoptDrift(context, input),
    revertDrift: (_, input, context) => revertDrift(context, input),
  },
  Account: {
    memberships: ({ id }, _, context) => loadMany(context, explainMemberships, id),
  },
  DriftFinding: {
    group: ({ groupId }, _, context) => loadOne(context, groupsById, groupId),
    entitlement: ({ entitlementId }, _, context) =>
      loadOne(context, entitlementsById, entitlementId),
    person: ({ accountId }, _, context) => context.load(accountsById, accountId),
    async memberKind({ accountId, member }, _, context) {
      if (accountId) return 'ACCOUNT';
      return (await context.load(groupsByDnKey, member)) ? 'GROUP' : 'UNKNOWN';
    },
    async memberName(finding, _, context) {
      const known = await (finding.accountId
        ? context.load(accountsById, finding.accountId)
        : context.load(groupsByDnKey, finding.member));
      return known?.name ?? strangerName(finding);
    },
    endorsedBy: ({ endorsement }) => endorsement?.by ?? null,
    resolvedBy: ({ resolvedBy }, _, context) => context.load(accountsById, resolvedBy),
    async canAdopt(finding, _, context) {
      if (finding.state !== 'OPEN') return false;
      const account = await context.load(accountsById, finding.accountId);
      return !!capacityToAdopt({ ...finding, account }, context.actor);
    },
    async canRevert({ state, accountId, systemId }, _, context) {
      const account = state === 'OPEN' && (await context.load(accountsById, accountId));
      return !!account && can(context.actor, 'drift:resolve', placeOf({ account, systemId }));
    },
  },
};
