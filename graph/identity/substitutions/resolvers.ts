import { accountsById } from '../../../core/identity/accounts/account.ts';
import { canEnd, endSubstitution } from '../../../core/identity/substitutions/end.ts';
import { nameSubstitute } from '../../../core/identity/substitutions/name.ts';
import {
  listSubstitutions,
  ownSubstitutions,
} from '../../../core/identity/substitutions/substitutions.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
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
    endedBy: ({ endedBy }, _, context) => context.load(accountsById, endedBy),
    canEnd: (substitution, _, { actor }) => canEnd(substitution, actor),
  },
};
