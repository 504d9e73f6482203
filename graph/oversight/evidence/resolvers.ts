import { makeDossier } from '../../../core/oversight/evidence/dossier.ts';
import { checkpointLine } from '../../../core/oversight/trail/lines.ts';
import { takeCheckpoint } from '../../../core/platform/audit/checkpoints.ts';
import { download } from '../../platform/common/download.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    dossier: (_, { accountId, holdId }, context) => makeDossier(context, accountId, holdId),
    async auditCheckpoint(_, _arguments, context) {
      const checkpoint = await takeCheckpoint(context);
      const line = checkpoint ? `${checkpointLine(checkpoint)}\n` : '';
      return download(`checkpoint-${checkpoint?.id ?? 0}.jsonl`, line);
    },
  },
  Checkpoint: {
    publicKey: (_, _arguments, { signer }) => signer.publicKeys[0] ?? '',
  },
};
