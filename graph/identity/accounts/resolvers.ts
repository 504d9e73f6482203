import { unlockAccount } from '../../../core/credentials/sign-in/unlock.ts';
import { maskCpf, revealCpf } from '../../../core/identity/accounts/cpf.ts';
import { getAccount, listAccounts } from '../../../core/identity/accounts/search.ts';
import { groupsOf } from '../../../core/identity/groups/groups.ts';
import { unitsByCode } from '../../../core/identity/units/units.ts';
import { pendingChanges } from '../../../core/platform/tasks/tasks.ts';
import { loadMany } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';
import { actionsOn } from './actions.ts';

export const resolvers: Resolvers = {
  Query: {
    accounts: (_, request, context) => listAccounts(context, request),
    account: (_, { id }, context) => getAccount(context, id),
  },
  Mutation: {
    unlockAccount: (_, { accountId }, context) => unlockAccount(context, accountId),
    revealCpf: (_, { accountId }, context) => revealCpf(context, accountId),
  },
  Account: {
    maskedCpf: ({ cpf }) => cpf && maskCpf(cpf),
    lockedUntil: ({ lockoutEndsAt }) => lockoutEndsAt,
    unit: ({ unitCode }, _, context) => context.load(unitsByCode, unitCode),
    groups: ({ id }, _, context) => loadMany(context, groupsOf, id),
    actions: (account, _, { actor }) => actionsOn(account, actor),
    pendingChange: ({ id }, _, context) => context.load(pendingChanges, id),
  },
};
