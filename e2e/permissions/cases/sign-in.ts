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
    query: 'mutation ($id: ID!) { unlockAccount(accountId: $id) { id } }',
    allowed: ['HELPDESK', 'SECURITY'],
    on: byId,
  },
];
