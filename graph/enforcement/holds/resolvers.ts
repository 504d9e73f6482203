import {
  previewBlock,
  reportCompromise,
  reportCompromises,
} from '../../../core/enforcement/holds/compromise.ts';
import { holdsCsv } from '../../../core/enforcement/holds/csv.ts';
import { isPasswordDiscarded } from '../../../core/enforcement/holds/discarded.ts';
import { activeHoldsOf, type Hold } from '../../../core/enforcement/holds/hold.ts';
import {
  getHold,
  listDirectoryLeftovers,
  listHolds,
  visibleTo,
} from '../../../core/enforcement/holds/receipts.ts';
import { replicaProofsOf } from '../../../core/enforcement/holds/replicas.ts';
import { releaseSuspension, suspendAccount } from '../../../core/enforcement/holds/suspension.ts';
import { verdictOf } from '../../../core/enforcement/holds/verdicts.ts';
import { outOfReach } from '../../../core/enforcement/holds/wording.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { pendingChanges } from '../../../core/platform/tasks/tasks.ts';
import { loadMany, loadOne } from '../../platform/context.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

const msUntil = (instant: Date | null, { recordedAt }: Hold): number | null =>
  instant && instant.getTime() - recordedAt.getTime();

export const resolvers: Resolvers = {
  Query: {
    hold: (_, { id }, context) => getHold(context, id),
    holds: (_, request, context) => listHolds(context, request),
    directoryLeftovers: (_, request, context) => listDirectoryLeftovers(context, request),
    async blockPreview(_, { logins }, context) {
      const lines = await previewBlock(context, logins);
      return lines.map((line) => ({ ...line, problem: line.problem && context.say(line.problem) }));
    },
  },
  Mutation: {
    reportCompromise: (_, { accountId, ...report }, context) =>
      reportCompromise(context, accountId, report),
    reportCompromises: (_, { accountIds, ...report }, context) =>
      reportCompromises(context, accountIds, report),
    suspendAccount: (_, { accountId, note }, context) => suspendAccount(context, accountId, note),
    releaseSuspension: (_, { accountId, note }, context) =>
      releaseSuspension(context, accountId, note),
  },
  Account: {
    passwordDiscarded: isPasswordDiscarded,
    async holds(account, _, context) {
      const active = await loadMany(context, activeHoldsOf, account.id);
      return active.map((hold) => visibleTo(context.actor, account, hold));
    },
  },
  Hold: {
    account: ({ accountId }, _, context) => loadOne(context, accountsById, accountId),
    placedBy: ({ placedBy }, _, context) => context.load(accountsById, placedBy),
    appliedAfterMs: (hold) => msUntil(hold.appliedAt, hold),
    verifiedAfterMs: (hold) => msUntil(hold.verifiedAt, hold),
    async failure({ state, accountId }, _, context) {
      if (state === 'VERIFIED' || state === 'RELEASED') return null;
      return (await context.load(pendingChanges, accountId))?.failure ?? null;
    },
    async replicas({ id, state }, _, context) {
      const { replicas } = context.directory;
      if (replicas.length < 2) return [];
      const proofs = await loadMany(context, replicaProofsOf, id);
      if (state === 'RELEASED') return proofs;
      return replicas.map(({ url }) => proofs.find((proof) => proof.url === url) ?? { url });
    },
    verdict: verdictOf,
    outOfReach: (hold, _, { say }) => outOfReach(hold).map(say),
  },
  CsvFiles: {
    holds: csvOf(holdsCsv),
  },
};
