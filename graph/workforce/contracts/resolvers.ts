import { accountsById } from '../../../core/identity/accounts/account.ts';
import { accessEnds } from '../../../core/identity/accounts/ends.ts';
import { unitsByCode } from '../../../core/identity/units/units.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import {
  issueActivationCode,
  issueActivationCodes,
} from '../../../core/workforce/contracts/activation.ts';
import {
  contractsById,
  getContract,
  isInForce,
  listContracts,
} from '../../../core/workforce/contracts/contracts.ts';
import {
  createContract,
  updateContract,
  versionOfContract,
} from '../../../core/workforce/contracts/create.ts';
import { attachToContract, versionOfEngagement } from '../../../core/workforce/contracts/engage.ts';
import {
  engagementsOf,
  headcounts,
  listEngagements,
} from '../../../core/workforce/contracts/engagements.ts';
import { readmitPerson } from '../../../core/workforce/contracts/readmit.ts';
import { registerPerson } from '../../../core/workforce/contracts/register.ts';
import {
  amendContract,
  changeSupplier,
  endContract,
} from '../../../core/workforce/contracts/term.ts';
import { accountIfVisible, personOf } from '../../identity/accounts/visible.ts';
import { loadOne } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    contracts: (_, request, context) => listContracts(context, request),
    contract: (_, { id }, context) => getContract(context, id),
    engagements: (_, request, context) => listEngagements(context, request),
  },
  Mutation: {
    createContract: (_, { input }, context) => createContract(context, input),
    updateContract: (_, { id, input, version }, context) =>
      updateContract(context, id, input, version),
    amendContract: (_, input, context) => amendContract(context, input),
    endContract: (_, input, context) => endContract(context, input),
    changeSupplier: (_, input, context) => changeSupplier(context, input),
    registerPerson: (_, { contractId, input }, context) =>
      registerPerson(context, contractId, input),
    readmitPerson: (_, input, context) => readmitPerson(context, input),
    issueActivationCode: (_, { accountId }, context) => issueActivationCode(context, accountId),
    issueActivationCodes: (_, { contractId }, context) => issueActivationCodes(context, contractId),
    attachToContract: (_, input, context) => attachToContract(context, input),
  },
  Account: {
    // The scope is checked on the person, so their contract shows even if a parent unit owns it.
    engagement: (account, _, context) =>
      can(context.actor, 'contract:read', account) ? context.load(engagementsOf, account.id) : null,
  },
  Contract: {
    version: (record) => versionOfContract(record),
    unit: ({ unitCode }, _, context) => loadOne(context, unitsByCode, unitCode),
    inForce: (contract, _, { clock }) => isInForce(contract, clock.now()),
    responsible: ({ responsibleId }, _, context) => loadOne(context, accountsById, responsibleId),
    headcount: async ({ id }, _, context) => (await context.load(headcounts, id)) ?? 0,
  },
  Engagement: {
    version: (record) => versionOfEngagement(record),
    person: personOf,
    end: ({ accountId, endedAt }, _, context) =>
      endedAt ? null : context.load(accessEnds, accountId),
    account: accountIfVisible,
    contract: ({ contractId }, _, context) => loadOne(context, contractsById, contractId),
  },
};
