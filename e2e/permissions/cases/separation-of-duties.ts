import { after } from '../../../core/platform/common/clock.ts';
import { byId, type Case } from '../case.ts';
import { aConflict, freePair } from '../systems.ts';

export const cases: Case[] = [
  { query: '{ dutyConflicts { total } }', allowed: 'signed-in' },
  { query: '{ dutyExceptions { total } }', allowed: ['SECURITY', 'AUDITOR', 'ADMIN'] },
  {
    query: `mutation ($firstId: ID!, $secondId: ID!) {
      createDutyConflict(firstId: $firstId, secondId: $secondId, reason: "Segregação") { id }
    }`,
    allowed: ['SECURITY', 'ADMIN'],
    variables: freePair,
  },
  {
    query: 'mutation ($id: ID!) { deleteDutyConflict(id: $id) { id } }',
    allowed: ['SECURITY', 'ADMIN'],
    variables: async (testbed) => byId(await aConflict(testbed)),
  },
  {
    query: `mutation ($id: ID!, $conflictId: ID!, $endsAt: DateTime!) {
      grantDutyException(accountId: $id, conflictId: $conflictId, endsAt: $endsAt, reason: "Férias") { id }
    }`,
    allowed: ['SECURITY'],
    on: async ({ id }, testbed) => ({
      id,
      conflictId: (await aConflict(testbed)).id,
      endsAt: after(testbed.clock.now(), { days: 5 }),
    }),
  },
];
