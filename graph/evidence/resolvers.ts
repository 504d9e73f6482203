import { takeCheckpoint } from '../../core/audit/checkpoints.ts';
import { checkpointLine } from '../../core/audit/lines.ts';
import { fold } from '../../core/common/text.ts';
import type { ListRequest } from '../../core/database/page.ts';
import { listErasable, orderErasure, retentionEnds } from '../../core/erasure/order.ts';
import { makeDossier } from '../../core/evidence/dossier.ts';
import { exportList, type Exportable } from '../../core/evidence/export.ts';
import { LISTS } from '../../core/evidence/lists.ts';
import { download } from '../common/download.ts';
import type { GraphContext } from '../context.ts';
import type { Resolvers } from '../resolvers.generated.ts';

function csvOf<Row, Filter>(list: Exportable<Row, Filter>) {
  return async (_: unknown, { filter }: ListRequest<Filter>, context: GraphContext) => {
    const name = `${fold(context.say(list.title)).replaceAll(' ', '-')}.csv`;
    return download(name, await exportList(context, list, filter, context.language));
  };
}

export const evidence: Resolvers = {
  Query: {
    dossier: (_, { accountId, holdId }, context) => makeDossier(context, accountId, holdId),
    async auditCheckpoint(_, _arguments, context) {
      const checkpoint = await takeCheckpoint(context);
      const line = checkpoint ? `${checkpointLine(checkpoint)}\n` : '';
      return download(`checkpoint-${checkpoint?.id ?? 0}.jsonl`, line);
    },
    erasableAccounts: (_, request, context) => listErasable(context, request),
    csv: () => ({}),
  },
  Mutation: {
    eraseAccount: (_, { accountId, basis }, context) => orderErasure(context, accountId, basis),
  },
  Account: {
    retainedUntil: ({ id }, _, context) => context.load(retentionEnds, id),
  },
  CsvFiles: {
    accounts: csvOf(LISTS.accounts),
    auditEvents: csvOf(LISTS.auditEvents),
    compliance: csvOf(LISTS.compliance),
    departures: csvOf(LISTS.departures),
    failedAttempts: csvOf(LISTS.failedAttempts),
    holds: csvOf(LISTS.holds),
    offenders: csvOf(LISTS.offenders),
    technicalAccounts: csvOf(LISTS.technicalAccounts),
  },
  Checkpoint: {
    publicKey: (_, _arguments, { signer }) => signer.publicKeys[0] ?? '',
  },
};
