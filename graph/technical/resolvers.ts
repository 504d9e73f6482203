import { accountsById } from '../../core/accounts/account.ts';
import { isPersonal } from '../../core/accounts/kinds.ts';
import { systemsById } from '../../core/catalogue/systems.ts';
import { can } from '../../core/permissions/scope.ts';
import { listTechnicalAccounts, technicalById } from '../../core/technical/register.ts';
import { rotateSecret } from '../../core/technical/rotate.ts';
import { createTechnicalAccount, updateTechnicalAccount } from '../../core/technical/save.ts';
import type { Resolvers } from '../resolvers.generated.ts';

export const technical: Resolvers = {
  Query: {
    technicalAccounts: (_, request, context) => listTechnicalAccounts(context, request),
  },
  Mutation: {
    createTechnicalAccount: (_, { identity, terms }, context) =>
      createTechnicalAccount(context, identity, terms),
    updateTechnicalAccount: (_, { accountId, terms }, context) =>
      updateTechnicalAccount(context, accountId, terms),
    rotateSecret: (_, { accountId }, context) => rotateSecret(context, accountId),
  },
  Account: {
    technical: (account, _, context) =>
      !isPersonal(account.kind) && can(context.actor, 'technical:read', account)
        ? context.load(technicalById, account.id)
        : null,
  },
  TechnicalAccount: {
    account: (account) => account,
    responsible: ({ responsibleId }, _, context) => context.load(accountsById, responsibleId),
    system: ({ usedBySystemId }, _, context) => context.load(systemsById, usedBySystemId),
  },
};
