import { byId, csvCase, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  {
    query: '{ accounts { total } }',
    allowed: ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR', 'ADMIN'],
  },
  {
    query: 'query ($id: ID!) { account(id: $id) { login } }',
    allowed: ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR', 'ADMIN'],
    on: byId,
  },
  {
    query: 'mutation ($id: ID!) { revealCpf(accountId: $id) }',
    allowed: ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY'],
    on: byId,
  },
  csvCase('accounts', ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'ADMIN', ...OVERSEERS]),
];
