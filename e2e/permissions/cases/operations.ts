import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ vitals { readOnly } }', allowed: ['SECURITY', 'ADMIN'] },
  { query: '{ pendingTasks { total } }', allowed: ['SECURITY', 'ADMIN'] },
  { query: 'mutation { retryTasks }', allowed: ['ADMIN'] },
  { query: '{ directoryLeftovers { total } }', allowed: ['ADMIN'] },
];
