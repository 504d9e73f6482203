import { documentOf } from '../../support/contractors.ts';
import type { Case } from '../case.ts';
import {
  CLERKS,
  contractBeside,
  contractorBeside,
  detailsFor,
  READERS,
  termsFor,
} from '../contractors.ts';

const aContract: Case['on'] = async (target, stage) => ({
  id: await contractBeside(target, stage),
});

export const cases: Case[] = [
  { query: '{ contracts { total } }', allowed: READERS },
  { query: '{ engagements { total } }', allowed: READERS },
  { query: 'query ($id: ID!) { contract(id: $id) { id } }', allowed: READERS, on: aContract },
  {
    query: documentOf('createContract'),
    allowed: CLERKS,
    on: (target, stage) => ({ input: termsFor(target, stage) }),
  },
  {
    query: documentOf('updateContract'),
    allowed: CLERKS,
    on: async (target, stage) => ({
      id: await contractBeside(target, stage),
      input: detailsFor(target),
    }),
  },
  {
    query: 'mutation ($id: ID!) { amendContract(id: $id, endsOn: "2020-01-01") { id } }',
    allowed: CLERKS,
    on: aContract,
    stopsAt: 'BAD_USER_INPUT',
  },
  { query: documentOf('endContract'), allowed: CLERKS, on: aContract },
  {
    query: documentOf('changeSupplier'),
    allowed: CLERKS,
    on: async (target, stage) => ({
      id: await contractBeside(target, stage),
      input: termsFor(target, stage),
      carryOver: [],
    }),
  },
  {
    query:
      'mutation ($id: ID!) { registerPerson(contractId: $id, input: { name: "Ana", cpf: "1" }) { code } }',
    allowed: CLERKS,
    on: aContract,
    stopsAt: 'BAD_USER_INPUT',
  },
  {
    query: documentOf('issueActivationCode'),
    allowed: CLERKS,
    on: ({ id }) => ({ accountId: id }),
    stopsAt: 'CONFLICT',
  },
  {
    query: 'mutation ($id: ID!) { issueActivationCodes(contractId: $id) { code } }',
    allowed: CLERKS,
    on: aContract,
  },
  {
    query: documentOf('attachToContract'),
    allowed: CLERKS,
    on: async (target, stage) => ({
      accountId: (await contractorBeside(target, stage)).id,
      contractId: await contractBeside(target, stage),
    }),
  },
];
