import { suspendAccount } from '../../../core/enforcement/holds/suspension.ts';
import { byId, csvCase, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ holds { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  {
    query: 'query ($id: ID!) { hold(id: $id) { state } }',
    allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'],
    on: async ({ id }, { system }) => byId(await suspendAccount(system, id, 'Licença')),
  },
  { query: '{ blockPreview(logins: ["alguem"]) { login } }', allowed: ['HELPDESK', 'SECURITY'] },
  {
    query: 'mutation ($id: ID!) { reportCompromise(accountId: $id, reason: LOSS) { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
  },
  {
    query: 'mutation ($id: ID!) { reportCompromises(accountIds: [$id], reason: LOSS) { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
  },
  {
    query: 'mutation ($id: ID!) { suspendAccount(accountId: $id, note: "Licença") { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
  },
  {
    query: 'mutation ($id: ID!) { releaseSuspension(accountId: $id) { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    async on({ id }, { system }) {
      await suspendAccount(system, id, 'Licença');
      return { id };
    },
  },
  csvCase('holds', ['HELPDESK', ...OVERSEERS]),
];
