import { after } from '../../../core/common/clock.ts';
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
    variables: async (stage) => byId(await aConflict(stage)),
  },
  {
    query: `mutation ($id: ID!, $conflictId: ID!, $endsAt: DateTime!) {
      grantDutyException(accountId: $id, conflictId: $conflictId, endsAt: $endsAt, reason: "Férias") { id }
    }`,
    allowed: ['SECURITY'],
    on: async ({ id }, stage) => ({
      id,
      conflictId: (await aConflict(stage)).id,
      endsAt: after(stage.clock.now(), { days: 5 }),
    }),
  },
];
