import {
  confirmEnrolment,
  issueEnrolmentCode,
  startEnrolment,
} from '../../../core/credentials/second-factor/enrolment.ts';
import {
  newBackupCodes,
  removeSecondFactor,
  startOwnSecondFactor,
} from '../../../core/credentials/second-factor/own-factor.ts';
import { resetSecondFactor } from '../../../core/credentials/second-factor/reset.ts';
import {
  canChangeSecondFactor,
  secondFactorsOf,
} from '../../../core/credentials/second-factor/totp.ts';
import { actorOf } from '../../../core/credentials/sign-in/sessions.ts';
import type { Resolvers } from '../../resolvers.generated.ts';
import { become } from '../sign-in/become.ts';

export const resolvers: Resolvers = {
  Mutation: {
    issueEnrolmentCode: (_, { accountId, identityCheck }, context) =>
      issueEnrolmentCode(context, accountId, identityCheck),
    resetSecondFactor: (_, { accountId, identityCheck }, context) =>
      resetSecondFactor(context, accountId, identityCheck),
    startSecondFactorEnrolment: (_, { enrolmentCode }, context) =>
      startEnrolment(context, enrolmentCode),
    async confirmSecondFactor(_, { code }, context) {
      await confirmEnrolment(context, code);
      const { sessionId, address } = context.actor;
      return become(context, await actorOf(context, sessionId ?? '', address));
    },
    startOwnSecondFactor: (_, { password }, context) => startOwnSecondFactor(context, password),
    removeSecondFactor: (_, { password }, context) =>
      removeSecondFactor(context, password).then(() => true),
    newBackupCodes: (_, { password }, context) => newBackupCodes(context, password),
  },
  Account: {
    secondFactorEnrolled: async ({ id }, _, context) => !!(await context.load(secondFactorsOf, id)),
  },
  Viewer: {
    backupCodesLeft: async ({ id }, _, context) =>
      (await context.load(secondFactorsOf, id))?.backupCodes.length ?? 0,
    canChangeSecondFactor: ({ account }, _, context) => canChangeSecondFactor(context, account),
  },
  Substitution: {
    awaitsSecondFactor: async ({ state, substituteId }, _, context) =>
      state !== 'ENDED' && !(await context.load(secondFactorsOf, substituteId)),
  },
};
