import { accountsById } from '../../core/accounts/account.ts';
import { issueActivationCode, issueActivationCodes } from '../../core/contracts/activation.ts';
import {
  contractsById,
  getContract,
  isInForce,
  listContracts,
} from '../../core/contracts/contracts.ts';
import { createContract, updateContract } from '../../core/contracts/create.ts';
import { attachToContract } from '../../core/contracts/engage.ts';
import { engagementsOf, headcounts, listEngagements } from '../../core/contracts/engagements.ts';
import { registerPerson } from '../../core/contracts/register.ts';
import { amendContract, changeSupplier, endContract } from '../../core/contracts/term.ts';
import { can } from '../../core/permissions/scope.ts';
import { unitsByCode } from '../../core/units/units.ts';
import { accountIfVisible, personOf } from '../accounts/visible.ts';
import { loadOne } from '../context.ts';
import type { Resolvers } from '../resolvers.generated.ts';

export const contracts: Resolvers = {
  Query: {
    contracts: (_, request, context) => listContracts(context, request),
    contract: (_, { id }, context) => getContract(context, id),
    engagements: (_, request, context) => listEngagements(context, request),
  },
  Mutation: {
    createContract: (_, { input }, context) => createContract(context, input),
    updateContract: (_, { id, input }, context) => updateContract(context, id, input),
    amendContract: (_, input, context) => amendContract(context, input),
    endContract: (_, input, context) => endContract(context, input),
    changeSupplier: (_, input, context) => changeSupplier(context, input),
    registerPerson: (_, { contractId, input }, context) =>
      registerPerson(context, contractId, input),
    issueActivationCode: (_, { accountId }, context) => issueActivationCode(context, accountId),
    issueActivationCodes: (_, { contractId }, context) => issueActivationCodes(context, contractId),
    attachToContract: (_, input, context) => attachToContract(context, input),
  },
  Account: {
    // Whoever answers for a person sees the contract that they are on, even a parent unit's.
    engagement: (account, _, context) =>
      can(context.actor, 'contract:read', account) ? context.load(engagementsOf, account.id) : null,
  },
  Contract: {
    unit: ({ unitCode }, _, context) => loadOne(context, unitsByCode, unitCode),
    inForce: (contract, _, { clock }) => isInForce(contract, clock.now()),
    responsible: ({ responsibleId }, _, context) => loadOne(context, accountsById, responsibleId),
    headcount: async ({ id }, _, context) => (await context.load(headcounts, id)) ?? 0,
  },
  Engagement: {
    person: personOf,
    account: accountIfVisible,
    contract: ({ contractId }, _, context) => loadOne(context, contractsById, contractId),
  },
};
