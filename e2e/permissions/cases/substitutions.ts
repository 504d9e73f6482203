import type { Role } from '../../../core/permissions/permissions.ts';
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
    async variables(stage) {
      const { login } = await stage.person();
      return { login, firstDay: inDays(stage, 100), lastDay: inDays(stage, 101) };
    },
  },
  {
    query: END,
    allowed: ['ADMIN'],
    variables: async (stage) =>
      byId(await standIn(stage, await stage.operator('AUDITOR'), await stage.person())),
  },
];
