import { createToken } from '../../../core/tokens/tokens.ts';
import { inDays } from '../../support/rosters.ts';
import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ vitals { readOnly } }', allowed: ['SECURITY', 'ADMIN'] },
  { query: '{ pendingTasks { total } }', allowed: ['SECURITY', 'ADMIN'] },
  { query: '{ oddities { total } }', allowed: ['ADMIN'] },
  { query: 'mutation { retryTasks }', allowed: ['ADMIN'] },
  { query: 'mutation { confirmRestore }', allowed: ['ADMIN'] },
  {
    query: 'mutation { discardOpening(accountId: "none") }',
    allowed: ['ADMIN'],
    stopsAt: 'NOT_FOUND',
  },
  { query: '{ apiTokens { total } }', allowed: ['SECURITY', 'AUDITOR'] },
  {
    query:
      'mutation ($day: Date!) { createApiToken(name: "SIEM", scopes: [BLOCK], lastDay: $day) { secret } }',
    allowed: ['SECURITY'],
    variables: (stage) => ({ day: inDays(stage, 9) }),
  },
  {
    query: 'mutation ($id: ID!) { revokeApiToken(id: $id) { id } }',
    allowed: ['SECURITY'],
    variables: async (stage) =>
      byId(
        (
          await createToken(stage.system, {
            name: 'SIEM',
            scopes: ['BLOCK'],
            lastDay: inDays(stage, 9),
          })
        ).token,
      ),
  },
];
