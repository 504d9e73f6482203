import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ unattendedWork { total } }', allowed: ['SECURITY', 'ADMIN'] },
];
