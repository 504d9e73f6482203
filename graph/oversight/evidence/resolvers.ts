import {
  listErasable,
  orderErasure,
  retentionEnds,
} from '../../../core/oversight/erasure/order.ts';
import { makeDossier } from '../../../core/oversight/evidence/dossier.ts';
import { exportList, type Exportable } from '../../../core/oversight/evidence/export.ts';
import { LISTS } from '../../../core/oversight/evidence/lists.ts';
import { checkpointLine } from '../../../core/oversight/trail/lines.ts';
import { takeCheckpoint } from '../../../core/platform/audit/checkpoints.ts';
import { fold } from '../../../core/platform/common/text.ts';
import type { ListRequest } from '../../../core/platform/database/page.ts';
import { download } from '../../platform/common/download.ts';
import type { GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

function csvOf<Row, Filter>(list: Exportable<Row, Filter>) {
  return async (_: unknown, { filter }: ListRequest<Filter>, context: GraphContext) => {
    const name = `${fold(context.say(list.title)).replaceAll(' ', '-')}.csv`;
    return download(name, await exportList(context, list, filter, context.language));
  };
}

export const resolvers: Resolvers = {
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
