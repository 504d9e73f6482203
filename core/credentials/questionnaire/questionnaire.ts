import { checkPrivilege } from '../../identity/accounts/privilege.ts';
import { commit } from '../../platform/commit.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput, forbidden } from '../../platform/common/refusal.ts';
import { matchesHash, slowHash } from '../../platform/common/slow-hash.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { confirmPassword, tellOwner, whileStillSignedIn } from '../sign-in/own-account.ts';
import { questionnaireSaved } from './events.ts';
import { QUESTIONS_ASKED, questionsWith } from './questions.ts';

export interface Questionnaire {
  accountId: string;
  questionIds: string[];
  /** One Argon2id hash of all the answers, so they cannot be guessed one at a time. */
  hash: string;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    questionnaires: Questionnaire;
  }
}

export interface Answer {
  questionId: string;
  answer: string;
}

const MIN_ANSWER_LENGTH = 3;
const MAX_ANSWER_LENGTH = 200;

/** Upper case, because lower-casing can depend on a letter's position (the Greek final sigma). */
const normalised = (answer: string): string => fold(answer).toUpperCase().replaceAll(' ', '');

/** The same for any case, accents, spaces and order of the answers. */
export function secretOf(answers: Answer[]): string {
  return JSON.stringify(
    answers.map(({ questionId, answer }) => [questionId, normalised(answer)]).sort(),
  );
}

/**
 * Does the same work when there is no hash, so that response time does not reveal who has a
 * questionnaire.
 */
export function areRightAnswers(hash: Maybe<string>, answers: Answer[]): Promise<boolean> {
  const secret = secretOf(answers);
  return hash ? matchesHash(hash, secret) : slowHash(secret).then(() => false);
}

export function questionnaireOf(
  { db }: Services,
  accountId: string,
): Promise<Questionnaire | undefined> {
  return db
    .selectFrom('questionnaires')
    .selectAll()
    .where('accountId', '=', accountId)
    .executeTakeFirst();
}

export async function saveQuestionnaire(
  context: Context,
  password: string,
  answers: Answer[],
): Promise<void> {
  const { permit, account } = await confirmPassword(context, 'password', password);
  if ((await checkPrivilege(context, account)).privileged) {
    throw forbidden({
      pt: 'Uma conta privilegiada só é recuperada pela Segurança da Informação, e não usa perguntas.',
      en: 'A privileged account is recovered only by Information Security, and uses no questions.',
    });
  }
  const questionIds = answers.map(({ questionId }) => questionId);
  if (answers.length !== QUESTIONS_ASKED || questionsWith(questionIds).length !== QUESTIONS_ASKED) {
    throw badInput('answers', {
      pt: `Escolha ${QUESTIONS_ASKED} perguntas diferentes da lista.`,
      en: `Choose ${QUESTIONS_ASKED} different questions from the list.`,
    });
  }
  const texts = answers.map(({ answer }) => normalised(answer));
  if (texts.some((text) => text.length > MAX_ANSWER_LENGTH)) {
    throw badInput('answers', {
      pt: `Cada resposta pode ter até ${MAX_ANSWER_LENGTH} letras.`,
      en: `Each answer may have up to ${MAX_ANSWER_LENGTH} letters.`,
    });
  }
  const isPoor = (text: string): boolean =>
    text.length < MIN_ANSWER_LENGTH || [account.login, password].map(normalised).includes(text);
  if (new Set(texts).size < texts.length || texts.some(isPoor)) {
    throw badInput('answers', {
      pt: `Cada resposta precisa de pelo menos ${MIN_ANSWER_LENGTH} letras, e deve ser diferente das outras, do login e da senha.`,
      en: `Each answer needs at least ${MIN_ANSWER_LENGTH} letters, and must differ from the others, the login and the password.`,
    });
  }

  const stored = { questionIds, hash: await slowHash(secretOf(answers)) };
  await commit(permit, async (change) => {
    await whileStillSignedIn(change);
    await change.db
      .insertInto('questionnaires')
      .values({ accountId: account.id, ...stored })
      .onConflict((conflict) => conflict.column('accountId').doUpdateSet(stored))
      .execute();
    change.audit(questionnaireSaved, account, {});
    await tellOwner(change, account, 'As perguntas de recuperação foram alteradas');
  });
}
