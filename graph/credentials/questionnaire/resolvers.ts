import {
  questionsFor,
  resetForgottenPassword,
} from '../../../core/credentials/questionnaire/forgotten.ts';
import {
  questionnaireOf,
  saveQuestionnaire,
} from '../../../core/credentials/questionnaire/questionnaire.ts';
import { ALL_QUESTIONS, questionsWith } from '../../../core/credentials/questionnaire/questions.ts';
import {
  canChangeSecondFactor,
  newBackupCodes,
  removeSecondFactor,
  startOwnSecondFactor,
} from '../../../core/credentials/second-factor/own-factor.ts';
import { secondFactorsOf } from '../../../core/credentials/second-factor/totp.ts';
import { listOwnActivity } from '../../../core/oversight/trail/activity.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    myActivity: (_, request, context) => listOwnActivity(context, request),
    securityQuestions: () => ALL_QUESTIONS,
    forgottenPasswordQuestions: (_, { login }, context) => questionsFor(context, login),
  },
  Mutation: {
    saveQuestionnaire: (_, { password, answers }, context) =>
      saveQuestionnaire(context, password, answers).then(() => true),
    resetForgottenPassword: (_, input, context) =>
      resetForgottenPassword(context, input).then(() => true),
    startOwnSecondFactor: (_, { password }, context) => startOwnSecondFactor(context, password),
    removeSecondFactor: (_, { password }, context) =>
      removeSecondFactor(context, password).then(() => true),
    newBackupCodes: (_, { password }, context) => newBackupCodes(context, password),
  },
  Viewer: {
    questionnaire: async ({ id }, _, context) =>
      questionsWith((await questionnaireOf(context, id))?.questionIds ?? []),
    backupCodesLeft: async ({ id }, _, context) =>
      (await context.load(secondFactorsOf, id))?.backupCodes.length ?? 0,
    canChangeSecondFactor: ({ account }, _, context) => canChangeSecondFactor(context, account),
  },
  SecurityQuestion: {
    text: ({ text }, _, { say }) => say(text),
  },
  Activity: {
    label: ({ label }, _, { say }) => say(label),
  },
};
