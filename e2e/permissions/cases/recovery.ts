import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  {
    query:
      'mutation ($id: ID!) { issueRecoveryCode(accountId: $id, identityCheck: "Crachá") { code } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
  },
  {
    query: 'mutation { redeemRecoveryCode(login: "alguem", code: "0", newPassword: "fraca") }',
    allowed: 'anyone',
    stopsAt: 'BAD_USER_INPUT',
  },
];
