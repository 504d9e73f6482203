import { csvCase, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ failedAttempts { total } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  { query: '{ attemptLog { keptDays } }', allowed: ['HELPDESK', 'SECURITY', 'AUDITOR'] },
  csvCase('failedAttempts', ['HELPDESK', ...OVERSEERS]),
];
