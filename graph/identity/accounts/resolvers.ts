import { isLockedInDirectory } from '../../../core/identity/accounts/account.ts';
import { maskCpf, revealCpf } from '../../../core/identity/accounts/cpf.ts';
import { accountsCsv } from '../../../core/identity/accounts/csv.ts';
import { getAccount, listAccounts } from '../../../core/identity/accounts/search.ts';
import { groupsOf } from '../../../core/identity/groups/groups.ts';
import { unitsByCode } from '../../../core/identity/units/units.ts';
import { pendingChanges } from '../../../core/platform/tasks/tasks.ts';
import { loadMany } from '../../platform/context.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    accounts: (_, request, context) => listAccounts(context, request),
    account: (_, { id }, context) => getAccount(context, id),
  },
  Mutation: {
    revealCpf: (_, { accountId }, context) => revealCpf(context, accountId),
  },
  Account: {
    maskedCpf: ({ cpf }) => cpf && maskCpf(cpf),
    lockedUntil: ({ lockoutEndsAt }) => lockoutEndsAt,
    lockedInDirectory: (account, _, { clock }) => isLockedInDirectory(account, clock.now()),
    unit: ({ unitCode }, _, context) => context.load(unitsByCode, unitCode),
    groups: ({ id }, _, context) => loadMany(context, groupsOf, id),

    pendingChange: ({ id }, _, context) => context.load(pendingChanges, id),
  },
  AccessItem: {
    name: ({ name }, _, { say }) => say(name),
    detail: ({ detail }, _, { say }) => detail && say(detail),
  },
  CsvFiles: {
    accounts: csvOf(accountsCsv),
  },
};
