import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: 'mutation { confirmRestore }', allowed: ['ADMIN'] },
  {
    query: 'mutation { discardOpening(accountId: "none") }',
    allowed: ['ADMIN'],
    stopsAt: 'NOT_FOUND',
  },
];
