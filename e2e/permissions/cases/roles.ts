import { grantRole } from '../../../core/identity/roles/manage.ts';
import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ roleAssignments { total } }', allowed: ['SECURITY', 'AUDITOR', 'ADMIN'] },
  {
    query: 'mutation ($id: ID!) { grantRole(accountId: $id, role: AUDITOR) { id } }',
    allowed: ['ADMIN'],
    on: byId,
  },
  {
    query: 'mutation ($id: ID!) { revokeRole(id: $id) { id } }',
    allowed: ['ADMIN'],
    async variables({ system, person }) {
      return byId(await grantRole(system, { accountId: (await person()).id, role: 'AUDITOR' }));
    },
  },
];
