import { addClosure } from '../../../core/identity/calendar/manage.ts';
import { inDays } from '../../support/rosters.ts';
import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ closures(year: 2027) { name } }', allowed: ['SECURITY', 'AUDITOR', 'ADMIN'] },
  {
    query: 'mutation ($day: Date!) { addClosure(name: "Feriado", firstDay: $day) { id } }',
    allowed: ['SECURITY', 'ADMIN'],
    variables: (testbed) => ({ day: inDays(testbed, 30) }),
  },
  {
    query: 'mutation ($id: ID!) { deleteClosure(id: $id) { id } }',
    allowed: ['SECURITY', 'ADMIN'],
    async variables(testbed) {
      const { id } = await addClosure(testbed.system, {
        name: 'Feriado',
        firstDay: inDays(testbed, 9),
      });
      return byId({ id: id ?? '' });
    },
  },
];
