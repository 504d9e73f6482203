import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ erasableAccounts { total } }', allowed: ['SECURITY'] },
  {
    query: 'mutation ($id: ID!) { eraseAccount(accountId: $id, basis: "Prazo") { id } }',
    allowed: ['SECURITY'],
    on: byId,
    stopsAt: 'CONFLICT',
  },
];
