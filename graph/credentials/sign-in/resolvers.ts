import { authenticate } from '../../../core/credentials/sign-in/sessions.ts';
import { signIn, signOut } from '../../../core/credentials/sign-in/sign-in.ts';
import { unlockAccount } from '../../../core/credentials/sign-in/unlock.ts';
import { getViewer } from '../../../core/credentials/sign-in/viewer.ts';
import type { Resolvers } from '../../resolvers.generated.ts';
import { become } from './become.ts';

export const resolvers: Resolvers = {
  Query: {
    viewer: (_, _arguments, context) => getViewer(context),
  },
  Mutation: {
    async signIn(_, attempt, context) {
      const token = await signIn(context, attempt);
      context.setToken(token);
      return become(context, await authenticate(context, token, context.actor.address));
    },
    async signOut(_, _arguments, context) {
      await signOut(context);
      context.setToken(null);
      context.actor = await authenticate(context, undefined, context.actor.address);
      return true;
    },
    unlockAccount: (_, { accountId }, context) => unlockAccount(context, accountId),
  },
};
