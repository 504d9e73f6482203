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

const aContract: Case['on'] = async (target, testbed) => ({
  id: await contractBeside(target, testbed),
});

export const cases: Case[] = [
  { query: '{ contracts { total } }', allowed: READERS },
  { query: '{ engagements { total } }', allowed: READERS },
  { query: 'query ($id: ID!) { contract(id: $id) { id } }', allowed: READERS, on: aContract },
  {
    query: documentOf('createContract'),
    allowed: CLERKS,
    on: (target, testbed) => ({ input: termsFor(target, testbed) }),
  },
  {
    query: documentOf('updateContract'),
    allowed: CLERKS,
    on: async (target, testbed) => ({
      id: await contractBeside(target, testbed),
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
    query: 'query ($id: ID!) { endMoves(of: { endContract: { id: $id } }) { version } }',
    allowed: CLERKS,
    on: aContract,
  },
  {
    query: documentOf('changeSupplier'),
    allowed: CLERKS,
    on: async (target, testbed) => ({
      id: await contractBeside(target, testbed),
      input: { ...termsFor(target, testbed), startsOn: '2020-01-02' },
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
    query: documentOf('readmitPerson'),
    allowed: ['HELPDESK', 'SECURITY'],
    on: ({ id }) => ({ accountId: id, contractId: id, identityCheck: 'RG' }),
    stopsAt: 'CONFLICT',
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
    on: async (target, testbed) => ({
      accountId: (await contractorBeside(target, testbed)).id,
      contractId: await contractBeside(target, testbed),
    }),
  },
];
