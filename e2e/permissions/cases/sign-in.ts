import { byId, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ viewer { login } }', allowed: 'anyone' },
  {
    query:
      'mutation ($login: String!, $password: String!) { signIn(login: $login, password: $password) { id } }',
    allowed: 'anyone',
    async variables({ person }) {
      const { login, password } = await person();
      return { login, password };
    },
  },
  { query: 'mutation { signOut }', allowed: 'anyone' },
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
];
