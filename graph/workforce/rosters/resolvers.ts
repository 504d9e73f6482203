import { accountsById } from '../../../core/identity/accounts/account.ts';
import { maskCpf } from '../../../core/identity/accounts/cpf.ts';
import { authorize } from '../../../core/platform/permissions/authorize.ts';
import { contractsById } from '../../../core/workforce/contracts/contracts.ts';
import {
  confirmRoster,
  isMassDeparture,
  rowsToRun,
} from '../../../core/workforce/rosters/confirm.ts';
import { matchCounts, matchRosterRows } from '../../../core/workforce/rosters/matches.ts';
import { compareAgain, previewRoster } from '../../../core/workforce/rosters/preview.ts';
import { rosterTemplate } from '../../../core/workforce/rosters/reading/template.ts';
import { rosterReport } from '../../../core/workforce/rosters/report.ts';
import {
  getRoster,
  listRosterRows,
  listRosters,
  runFailures,
} from '../../../core/workforce/rosters/rosters.ts';
import { stopRoster } from '../../../core/workforce/rosters/run.ts';
import { OUTCOMES } from '../../../core/workforce/rosters/tables.ts';
import { accountIfVisible } from '../../identity/accounts/visible.ts';
import { download } from '../../platform/common/download.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    rosters: (_, request, context) => listRosters(context, request),
    roster: (_, { id }, context) => getRoster(context, id),
    rosterRows: (_, { id, ...request }, context) => listRosterRows(context, id, request),
    async rosterReport(_, { id }, context) {
      const { name, content } = await rosterReport(context, id, context.language);
      return download(name, content);
    },
    async rosterTemplate(_, __, context) {
      await authorize(context, 'roster:run');
      return download('modelo-de-planilha.csv', rosterTemplate());
    },
  },
  Mutation: {
    previewRoster: (_, { base64, ...upload }, context) =>
      previewRoster(context, { ...upload, bytes: Buffer.from(base64, 'base64') }),
    compareRosterAgain(_, { id, sheet, mapping }, context) {
      const { name = null, cpf = null, lastDay = null } = mapping ?? {};
      const choices = {
        sheet: sheet ?? undefined,
        mapping: mapping ? { name, cpf, lastDay } : undefined,
      };
      return compareAgain(context, id, choices);
    },
    confirmRoster: (_, input, context) => confirmRoster(context, input),
    matchRosterRows: (_, input, context) => matchRosterRows(context, input),
    stopRoster: (_, { id }, context) => stopRoster(context, id),
  },
  Roster: {
    contract: ({ contractId }, _, context) => loadOne(context, contractsById, contractId),
    counts: ({ counts }) => OUTCOMES.map((outcome) => ({ outcome, rows: counts[outcome] })),
    massDeparture: isMassDeparture,
    rowsAsked: async ({ id }, _, context) => (await context.load(matchCounts, id))?.asked ?? 0,
    rowsAnswered: async ({ id }, _, context) =>
      (await context.load(matchCounts, id))?.answered ?? 0,
    rowsToRun,
    confirmedOnBehalfOf: ({ confirmedOnBehalfOf }, _, context) =>
      context.load(accountsById, confirmedOnBehalfOf),
    confirmedBy: ({ confirmedBy }, _, context) => context.load(accountsById, confirmedBy),
    stopReason: ({ stopReason }, _, { say }) => stopReason && say(stopReason),
    failure: async ({ id }, _, context) => (await context.load(runFailures, id))?.failure ?? null,
  },
  RosterRow: {
    maskedCpf: ({ cpf }) => cpf && maskCpf(cpf),
    async candidates({ candidateIds }, _, context) {
      const accounts = await Promise.all(
        (candidateIds ?? []).map((accountId) => accountIfVisible({ accountId }, _, context)),
      );
      return accounts.filter((account) => !!account);
    },
    account: ({ accountId }, _, context) =>
      accountId ? accountIfVisible({ accountId }, _, context) : null,
    note: ({ note }, _, { say }) => note && say(note),
    resultNote: ({ resultNote }, _, { say }) => resultNote && say(resultNote),
  },
};
