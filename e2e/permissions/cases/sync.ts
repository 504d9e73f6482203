import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ syncRuns { total } }', allowed: ['ADMIN'] },
  { query: 'mutation { syncDirectory { id } }', allowed: ['ADMIN'] },
  { query: '{ oddities { total } }', allowed: ['ADMIN'] },
];
