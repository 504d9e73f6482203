import { confirmRestore, discardOpening } from '../../../core/oversight/restore/quarantine.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Mutation: {
    discardOpening: (_, { accountId }, context) =>
      discardOpening(context, accountId).then(() => true),
    confirmRestore: (_, _arguments, context) => confirmRestore(context).then(() => true),
  },
};
