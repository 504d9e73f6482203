import { TOTP } from 'otpauth';
import type { Api } from './api.ts';
import type { Testbed } from './testbed.ts';

export const SAVE_ANSWERS = `mutation ($password: String!, $answers: [AnswerInput!]!) {
  saveQuestionnaire(password: $password, answers: $answers)
}`;
export const RESET = `mutation ($login: String!, $answers: [AnswerInput!]!, $code: String, $newPassword: String!) {
  resetForgottenPassword(login: $login, answers: $answers, code: $code, newPassword: $newPassword)
}`;
export const START_FACTOR =
  'mutation ($password: String!) { startOwnSecondFactor(password: $password) { secret } }';
export const REMOVE_FACTOR =
  'mutation ($password: String!) { removeSecondFactor(password: $password) }';
export const BACKUP_CODES = 'mutation ($password: String!) { newBackupCodes(password: $password) }';

export const ANSWERS = [
  { questionId: 'toy', answer: 'Pião de madeira' },
  { questionId: 'trip', answer: 'São João del-Rei' },
  { questionId: 'dish', answer: 'Jiló refogado' },
];

/** Enrols a second factor as the portal does. `code` gives one that was never used. */
export async function enrolOwnFactor({ clock }: Testbed, api: Api, password: string) {
  const { secret } = (await api.send(START_FACTOR, { password })).startOwnSecondFactor;
  function code(): string {
    clock.advance({ seconds: 30 });
    return new TOTP({ secret }).generate({ timestamp: clock.now().getTime() });
  }
  await api.send('mutation ($code: String!) { confirmSecondFactor(code: $code) { id } }', {
    code: code(),
  });
  const backupCodes: string[] = (await api.send(BACKUP_CODES, { password })).newBackupCodes;
  return { code, backupCodes };
}
