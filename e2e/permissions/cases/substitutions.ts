import type { Role } from '../../../core/platform/permissions/permissions.ts';
import { inDays } from '../../support/rosters.ts';
import { END, NAME, standIn } from '../../support/substitutions.ts';
import { byId, type Case } from '../case.ts';

const OPERATORS: Role[] = [
  'HELPDESK',
  'REGISTRAR',
  'ADMINISTRATION',
  'OWNER',
  'SECURITY',
  'AUDITOR',
  'ADMIN',
];

export const cases: Case[] = [
  { query: '{ substitutions { total } }', allowed: ['SECURITY', 'AUDITOR', 'ADMIN'] },
  { query: '{ mySubstitutions { id } }', allowed: 'signed-in' },
  {
    query: NAME,
    allowed: OPERATORS,
    async variables(testbed) {
      const { login } = await testbed.person();
      return { login, firstDay: inDays(testbed, 100), lastDay: inDays(testbed, 101) };
    },
  },
  {
    query: END,
    allowed: ['ADMIN'],
    variables: async (testbed) =>
      byId(await standIn(testbed, await testbed.operator('AUDITOR'), await testbed.person())),
  },
];
