import type { Case } from '../case.ts';
import { otherSystem } from '../systems.ts';

export const cases: Case[] = [
  { query: '{ systems { total } }', allowed: 'signed-in' },
  { query: '{ system(id: "none") { name } }', allowed: 'signed-in' },
  { query: '{ entitlements { total } }', allowed: 'signed-in' },
  { query: '{ groups { total } }', allowed: ['ADMIN'] },
  {
    query: 'mutation ($id: ID, $input: SystemInput!) { saveSystem(id: $id, input: $input) { id } }',
    allowed: ['ADMIN'],
    async variables(testbed) {
      const { system, input } = await otherSystem(testbed);
      return { id: system.id, input };
    },
  },
];
