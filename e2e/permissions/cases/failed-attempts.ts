import type { Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ failedAttempts { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  { query: '{ attemptLog { keptDays } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
];
