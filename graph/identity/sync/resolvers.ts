import { listOddities } from '../../../core/identity/sync/oddities.ts';
import { listSyncRuns, syncDirectory } from '../../../core/identity/sync/runs.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    syncRuns: (_, request, context) => listSyncRuns(context, request),
    oddities: (_, request, context) => listOddities(context, request),
  },
  Mutation: {
    syncDirectory: (_, _arguments, context) => syncDirectory(context),
  },
};
