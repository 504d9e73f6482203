import type { Case } from '../case.ts';
import { CLERKS, contractBeside, contractorBeside } from '../contractors.ts';

const on: Case['on'] = async (target, testbed) => ({
  accountId: (await contractorBeside(target, testbed)).id,
  contractId: await contractBeside(target, testbed),
});

export const cases: Case[] = [
  {
    query:
      'query ($contractId: ID!) { similarAccounts(contractId: $contractId, name: "Ana Lima") { id } }',
    allowed: CLERKS,
    on,
  },
  {
    query:
      'mutation ($contractId: ID!, $accountId: ID!) { adoptAccount(contractId: $contractId, accountId: $accountId, name: "Ana", cpf: "1") { id } }',
    allowed: CLERKS,
    on,
    stopsAt: 'BAD_USER_INPUT',
  },
  {
    query: 'mutation ($accountId: ID!) { correctName(accountId: $accountId, name: "") { id } }',
    allowed: CLERKS,
    on,
    stopsAt: 'BAD_USER_INPUT',
  },
];
