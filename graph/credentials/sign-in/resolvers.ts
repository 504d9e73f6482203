import {
  confirmEnrolment,
  issueEnrolmentCode,
  startEnrolment,
} from '../../../core/credentials/second-factor/enrolment.ts';
import { secondFactorsOf } from '../../../core/credentials/second-factor/totp.ts';
import { actorOf, authenticate } from '../../../core/credentials/sign-in/sessions.ts';
import { signIn, signOut } from '../../../core/credentials/sign-in/sign-in.ts';
import { getViewer, type Viewer } from '../../../core/credentials/sign-in/viewer.ts';
import type { Actor } from '../../../core/platform/permissions/actor.ts';
import { signInFirst } from '../../../core/platform/permissions/authorize.ts';
import type { GraphContext } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

/** The rest of the request is answered for whoever the caller has just become. */
async function become(context: GraphContext, actor: Actor): Promise<Viewer> {
  context.actor = actor;
  const viewer = await getViewer(context);
  if (!viewer) throw signInFirst();
  return viewer;
}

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
    issueEnrolmentCode: (_, { accountId, identityCheck }, context) =>
      issueEnrolmentCode(context, accountId, identityCheck),
    startSecondFactorEnrolment: (_, { enrolmentCode }, context) =>
      startEnrolment(context, enrolmentCode),
    async confirmSecondFactor(_, { code }, context) {
      await confirmEnrolment(context, code);
      const { sessionId, address } = context.actor;
      return become(context, await actorOf(context, sessionId ?? '', address));
    },
  },
  Account: {
    secondFactorEnrolled: async ({ id }, _, context) => !!(await context.load(secondFactorsOf, id)),
  },
};
