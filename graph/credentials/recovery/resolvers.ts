import { issueRecoveryCode } from '../../../core/credentials/recovery/issue.ts';
import { redeemRecoveryCode } from '../../../core/credentials/recovery/redeem.ts';
import { passwordCodeExpiries } from '../../../core/identity/one-time-codes/standing.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Mutation: {
    issueRecoveryCode: (_, { accountId, identityCheck }, context) =>
      issueRecoveryCode(context, accountId, identityCheck),
    redeemRecoveryCode: (_, input, context) => redeemRecoveryCode(context, input).then(() => true),
  },
  Account: {
    recoveryCodeExpiresAt: ({ id }, _, context) => context.load(passwordCodeExpiries, id),
  },
};
