import { entitlementsById } from '../../../core/access/catalogue/entitlements.ts';
import { privilegedAmong } from '../../../core/access/catalogue/groups.ts';
import { adoptDrift } from '../../../core/access/drift/adopt.ts';
import { capacityToAdopt } from '../../../core/access/drift/adopters.ts';
import { explainMemberships } from '../../../core/access/drift/explain.ts';
import { listFindings, unknownMemberName } from '../../../core/access/drift/findings.ts';
import { placeOf, revertDrift } from '../../../core/access/drift/resolve.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { groupsByDnKey, groupsById } from '../../../core/identity/groups/groups.ts';
import type { Services } from '../../../core/platform/context.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { loadMany, loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

async function privilegedById(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, true>> {
  return new Map([...(await privilegedAmong(services, ids))].map((id) => [id, true]));
}

export const resolvers: Resolvers = {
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
      return known?.name ?? unknownMemberName(finding);
    },
    async privileged({ groupId, entitlementId }, _, context) {
      const { privileged } = await loadOne(context, entitlementsById, entitlementId);
      return privileged || !!(await context.load(privilegedById, groupId));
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
