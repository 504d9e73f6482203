import { createToken } from '../../../core/identity/api-tokens/tokens.ts';
import { inDays } from '../../support/rosters.ts';
import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ apiTokens { total } }', allowed: ['SECURITY', 'AUDITOR'] },
  {
    query:
      'mutation ($day: Date!) { createApiToken(name: "SIEM", scopes: [BLOCK], lastDay: $day) { secret } }',
    allowed: ['SECURITY'],
    variables: (testbed) => ({ day: inDays(testbed, 9) }),
  },
  {
    query: 'mutation ($id: ID!) { revokeApiToken(id: $id) { id } }',
    allowed: ['SECURITY'],
    variables: async (testbed) =>
      byId(
        (
          await createToken(testbed.system, {
            name: 'SIEM',
            scopes: ['BLOCK'],
            lastDay: inDays(testbed, 9),
          })
        ).token,
      ),
  },
];
