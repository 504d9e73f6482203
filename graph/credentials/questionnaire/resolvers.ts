import {
  questionsFor,
  resetForgottenPassword,
} from '../../../core/credentials/questionnaire/forgotten.ts';
import {
  questionnaireOf,
  saveQuestionnaire,
} from '../../../core/credentials/questionnaire/questionnaire.ts';
import { ALL_QUESTIONS, questionsWith } from '../../../core/credentials/questionnaire/questions.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    securityQuestions: () => ALL_QUESTIONS,
    forgottenPasswordQuestions: (_, { login }, context) => questionsFor(context, login),
  },
  Mutation: {
    saveQuestionnaire: (_, { password, answers }, context) =>
      saveQuestionnaire(context, password, answers).then(() => true),
    resetForgottenPassword: (_, input, context) =>
      resetForgottenPassword(context, input).then(() => true),
  },
  Viewer: {
    questionnaire: async ({ id }, _, context) =>
      questionsWith((await questionnaireOf(context, id))?.questionIds ?? []),
  },
  SecurityQuestion: {
    text: ({ text }, _, { say }) => say(text),
  },
};
