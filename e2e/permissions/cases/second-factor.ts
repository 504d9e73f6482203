import { askingThePassword, byId, type Case } from '../case.ts';

export const cases: Case[] = [
  {
    query:
      'mutation ($id: ID!) { resetSecondFactor(accountId: $id, identityCheck: "Crachá") { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
    stopsAt: 'CONFLICT',
  },
  {
    query:
      'mutation ($id: ID!) { issueEnrolmentCode(accountId: $id, identityCheck: "Crachá") { code } }',
    allowed: ['SECURITY', 'ADMIN'],
    on: byId,
  },
  {
    query: 'mutation { startSecondFactorEnrolment(enrolmentCode: "0") { uri } }',
    allowed: 'signed-in',
    stopsAt: 'BAD_USER_INPUT',
  },
  {
    query: 'mutation { confirmSecondFactor(code: "000000") { id } }',
    allowed: 'signed-in',
    stopsAt: 'CONFLICT',
  },
  askingThePassword('startOwnSecondFactor(password: "") { uri }'),
  askingThePassword('removeSecondFactor(password: "")'),
  askingThePassword('newBackupCodes(password: "")'),
];
