import { accountsById } from '../../../core/identity/accounts/account.ts';
import { isOffered } from '../../../core/identity/accounts/rule.ts';
import { decideSuccession, successionRule } from '../../../core/workforce/succession/decide.ts';
import { listSuccessions } from '../../../core/workforce/succession/findings.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: { successions: (_, request, context) => listSuccessions(context, request) },
  Mutation: { decideSuccession: (_, input, context) => decideSuccession(context, input) },
  Succession: {
    former: ({ formerId }, _, context) => loadOne(context, accountsById, formerId),
    account: ({ accountId }, _, context) => loadOne(context, accountsById, accountId),
    decidedBy: ({ decidedBy }, _, context) => context.load(accountsById, decidedBy),
    groupNames: ({ groups }) => groups.map(({ groupName }) => groupName).sort(),
    async canDecide({ state, formerId, accountId }, _, context) {
      const accounts = await Promise.all(
        [formerId, accountId].map((id) => loadOne(context, accountsById, id)),
      );
      return (
        state === 'OPEN' &&
        accounts.every((account) => isOffered(successionRule, account, context.actor))
      );
    },
  },
};
