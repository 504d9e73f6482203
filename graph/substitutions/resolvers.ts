import { accountsById } from '../../core/accounts/account.ts';
import { secondFactorsOf } from '../../core/sign-in/totp.ts';
import { canEnd, endSubstitution } from '../../core/substitutions/end.ts';
import { nameSubstitute } from '../../core/substitutions/name.ts';
import { listSubstitutions, ownSubstitutions } from '../../core/substitutions/substitutions.ts';
import { loadOne } from '../context.ts';
import type { Resolvers } from '../resolvers.generated.ts';

export const substitutions: Resolvers = {
  Query: {
    substitutions: (_, request, context) => listSubstitutions(context, request),
    mySubstitutions: (_, _arguments, context) => ownSubstitutions(context),
  },
  Mutation: {
    nameSubstitute: (_, input, context) => nameSubstitute(context, input),
    endSubstitution: (_, { id }, context) => endSubstitution(context, id),
  },
  Substitution: {
    holder: ({ holderId }, _, context) => loadOne(context, accountsById, holderId),
    substitute: ({ substituteId }, _, context) => loadOne(context, accountsById, substituteId),
    awaitsSecondFactor: async ({ state, substituteId }, _, context) =>
      state !== 'ENDED' && !(await context.load(secondFactorsOf, substituteId)),
    endedBy: ({ endedBy }, _, context) => context.load(accountsById, endedBy),
    canEnd: (substitution, _, { actor }) => canEnd(substitution, actor),
  },
};
