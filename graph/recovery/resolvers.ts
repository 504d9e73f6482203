import { passwordCodeExpiries } from '../../core/codes/codes.ts';
import { changePassword } from '../../core/passwords/change.ts';
import { issueRecoveryCode } from '../../core/recovery/issue.ts';
import { redeemRecoveryCode } from '../../core/recovery/redeem.ts';
import type { Resolvers } from '../resolvers.generated.ts';

export const recovery: Resolvers = {
  Mutation: {
    issueRecoveryCode: (_, { accountId, identityCheck }, context) =>
      issueRecoveryCode(context, accountId, identityCheck),
    redeemRecoveryCode: (_, input, context) => redeemRecoveryCode(context, input).then(() => true),
    changePassword: (_, input, context) => changePassword(context, input).then(() => true),
  },
  Account: {
    recoveryCodeExpiresAt: ({ id }, _, context) => context.load(passwordCodeExpiries, id),
  },
};
