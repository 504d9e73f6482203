import type { Case } from '../case.ts';

/** Each caller sends a wrong password, and so many would lock them out of other cases. */
const askingThePassword = (field: string): Case => ({
  query: `mutation { ${field} }`,
  allowed: 'signed-in',
  stopsAt: 'BAD_USER_INPUT',
  variables: ({ services }) =>
    services.db
      .deleteFrom('lockouts')
      .execute()
      .then(() => ({})),
});

export const cases: Case[] = [
  { query: '{ myActivity { total } }', allowed: 'signed-in' },
  { query: '{ securityQuestions { id text } }', allowed: 'anyone' },
  { query: '{ forgottenPasswordQuestions(login: "alguem") { id } }', allowed: 'anyone' },
  {
    query:
      'mutation { resetForgottenPassword(login: "alguem", answers: [], newPassword: "fraca") }',
    allowed: 'anyone',
    stopsAt: 'BAD_USER_INPUT',
  },
  askingThePassword('saveQuestionnaire(password: "", answers: [])'),
  askingThePassword('startOwnSecondFactor(password: "") { uri }'),
  askingThePassword('removeSecondFactor(password: "")'),
  askingThePassword('newBackupCodes(password: "")'),
];
