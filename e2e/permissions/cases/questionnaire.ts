import { askingThePassword, type Case } from '../case.ts';

export const cases: Case[] = [
  { query: '{ securityQuestions { id text } }', allowed: 'anyone' },
  { query: '{ forgottenPasswordQuestions(login: "alguem") { id } }', allowed: 'anyone' },
  {
    query:
      'mutation { resetForgottenPassword(login: "alguem", answers: [], newPassword: "fraca") }',
    allowed: 'anyone',
    stopsAt: 'BAD_USER_INPUT',
  },
  askingThePassword('saveQuestionnaire(password: "", answers: [])'),
];
