import { accountsById } from '../../../core/identity/accounts/account.ts';
import { createToken, listTokens, revokeToken } from '../../../core/identity/api-tokens/tokens.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    apiTokens: (_, request, context) => listTokens(context, request),
  },
  Mutation: {
    createApiToken: (_, input, context) => createToken(context, input),
    revokeApiToken: (_, { id }, context) => revokeToken(context, id),
  },
  ApiToken: {
    createdBy: ({ createdBy }, _, context) => context.load(accountsById, createdBy),
    isActive: ({ revokedAt, expiresAt }, _, { clock }) => !revokedAt && expiresAt > clock.now(),
  },
};
