import { byId, csvCase, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ auditEvents { total } }', allowed: ['SECURITY', 'AUDITOR'] },
  {
    query: 'query ($id: ID!) { auditEvents(filter: { accountId: $id }) { total } }',
    allowed: ['HELPDESK', 'SECURITY', 'AUDITOR', 'ADMIN'],
    on: byId,
  },
  { query: '{ auditActions { id } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR', 'ADMIN'] },
  { query: '{ myActivity { total } }', allowed: 'signed-in' },
  csvCase('auditEvents(filter: { action: "none" })', OVERSEERS),
];
