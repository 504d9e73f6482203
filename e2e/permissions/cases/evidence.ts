import { byId, OVERSEERS, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: 'query ($id: ID!) { dossier(accountId: $id) { isCut } }', allowed: OVERSEERS, on: byId },
  { query: '{ auditCheckpoint { name } }', allowed: OVERSEERS },
];
