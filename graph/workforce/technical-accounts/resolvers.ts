import { systemsById } from '../../../core/access/catalogue/systems.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { isPersonal } from '../../../core/identity/accounts/kinds.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { technicalAccountsCsv } from '../../../core/workforce/technical-accounts/csv.ts';
import {
  listTechnicalAccounts,
  technicalById,
} from '../../../core/workforce/technical-accounts/register.ts';
import { rotateSecret } from '../../../core/workforce/technical-accounts/rotate.ts';
import {
  createTechnicalAccount,
  updateTechnicalAccount,
  versionOfTerms,
} from '../../../core/workforce/technical-accounts/save.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    technicalAccounts: (_, request, context) => listTechnicalAccounts(context, request),
  },
  Mutation: {
    createTechnicalAccount: (_, { identity, terms }, context) =>
      createTechnicalAccount(context, identity, terms),
    updateTechnicalAccount: (_, { accountId, terms, version }, context) =>
      updateTechnicalAccount(context, accountId, terms, version),
    rotateSecret: (_, { accountId }, context) => rotateSecret(context, accountId),
  },
  Account: {
    technical: (account, _, context) =>
      !isPersonal(account.kind) && can(context.actor, 'technical:read', account)
        ? context.load(technicalById, account.id)
        : null,
  },
  TechnicalAccount: {
    version: (record) => versionOfTerms(record),
    account: (account) => account,
    responsible: ({ responsibleId }, _, context) => context.load(accountsById, responsibleId),
    system: ({ usedBySystemId }, _, context) => context.load(systemsById, usedBySystemId),
  },
  CsvFiles: {
    technicalAccounts: csvOf(technicalAccountsCsv),
  },
};
