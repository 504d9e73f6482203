import { csvCase, OVERSEERS, type Case } from '../case.ts';

const OFFENDERS = 'offenders(filter: { checkId: "helpdesk" })';

export const cases: Case[] = [
  { query: '{ compliance { measuring } }', allowed: OVERSEERS },
  { query: `{ ${OFFENDERS} { total } }`, allowed: OVERSEERS },
  { query: 'mutation { measureCompliance }', allowed: OVERSEERS },
  csvCase('compliance', OVERSEERS),
  csvCase(OFFENDERS, OVERSEERS),
];
