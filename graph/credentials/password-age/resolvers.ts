import { setEnforcement } from '../../../core/credentials/password-age/enforcement.ts';
import {
  countPasswords,
  getEnforcement,
  listPasswordsDue,
} from '../../../core/credentials/password-age/reports.ts';
import { isDue, standingsOf } from '../../../core/credentials/password-age/standing.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    passwordEnforcement: (_, _arguments, context) => getEnforcement(context),
    passwordCounts: (_, _arguments, context) => countPasswords(context),
    passwordsDue: (_, request, context) => listPasswordsDue(context, request),
  },
  Mutation: {
    async setPasswordEnforcement(_, { enabled }, context) {
      await setEnforcement(context, enabled);
      return getEnforcement(context);
    },
  },
  PasswordEnforcement: {
    due: async ({ counts }) => (await counts()).due,
    dueWithoutMailbox: async ({ counts }) => (await counts()).dueWithoutMailbox,
    dueSoon: async ({ counts }) => (await counts()).dueSoon,
  },
  Account: {
    async password({ id }, _, context) {
      const standing = await context.load(standingsOf, id);
      if (!standing) return null;
      const { termEndsAt, changeBy, step } = standing;
      return {
        expiresAt: termEndsAt,
        isDue: isDue(standing, context.clock.now()),
        changeBy,
        mustChange: step === 'FORCED',
      };
    },
  },
};
