import { adoptAccount } from '../../../core/workforce/corrections/adopt.ts';
import { correctName } from '../../../core/workforce/corrections/correct.ts';
import { similarAccounts } from '../../../core/workforce/corrections/lookalikes.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    similarAccounts: (_, { contractId, name }, context) =>
      similarAccounts(context, contractId, name),
  },
  Mutation: {
    adoptAccount: (_, input, context) => adoptAccount(context, input),
    correctName: (_, input, context) => correctName(context, input),
  },
};
