import { createUnit } from '../../../core/identity/units/manage.ts';
import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ units { total } }', allowed: 'signed-in' },
  { query: '{ unit(id: "PGR") { name } }', allowed: 'signed-in' },
  {
    query:
      'mutation { createUnit(code: "PRM-TEFE", input: { name: "Tefé", timeZone: "America/Manaus" }) { id } }',
    allowed: ['ADMIN'],
  },
  {
    query:
      'mutation { updateUnit(id: "PR-AC", input: { name: "Acre", timeZone: "America/Rio_Branco" }) { id } }',
    allowed: ['ADMIN'],
  },
  {
    query: 'mutation ($id: ID!) { deleteUnit(id: $id) { id } }',
    allowed: ['ADMIN'],
    async variables({ system }) {
      const unit = { name: 'Unidade vazia', timeZone: 'America/Manaus' };
      return { id: (await createUnit(system, crypto.randomUUID(), unit)).code };
    },
  },
];
