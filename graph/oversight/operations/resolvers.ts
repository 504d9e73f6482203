import { accountsById } from '../../../core/identity/accounts/account.ts';
import { listPendingTasks, retryTasks } from '../../../core/oversight/operations/pending.ts';
import { getVitals } from '../../../core/oversight/operations/vitals.ts';
import { DATABASE_FAULT_TEXTS } from '../../../core/platform/database/faults.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    vitals: (_, _arguments, context) => getVitals(context),
    pendingTasks: (_, request, context) => listPendingTasks(context, request),
  },
  Mutation: {
    retryTasks: (_, { id }, context) => retryTasks(context, id),
  },
  Vitals: {
    databaseFault: ({ databaseFault }, _, { say }) =>
      databaseFault && say(DATABASE_FAULT_TEXTS[databaseFault]),
  },
  PendingTask: {
    account: ({ accountId }, _, context) => context.load(accountsById, accountId),
    steps: ({ steps }, _, { say }) => steps.map(say),
    isWithheld: ({ failure }) => failure?.fault === 'RESTORED',
  },
};
