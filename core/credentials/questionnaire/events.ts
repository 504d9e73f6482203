import { defineEvent } from '../../platform/audit/event.ts';

export const questionnaireSaved = defineEvent({
  action: 'questionnaire.saved',
  label: { pt: 'Perguntas de recuperação cadastradas', en: 'Questionnaire saved' },
  sentence: () => ({
    pt: 'Perguntas de recuperação cadastradas (art. 6º).',
    en: 'Questionnaire saved (Art. 6).',
  }),
});

export const passwordReset = defineEvent({
  action: 'password.reset-by-questionnaire',
  label: { pt: 'Senha redefinida pelas perguntas', en: 'Password reset by questionnaire' },
  sentence: () => ({
    pt: 'Senha esquecida redefinida com as respostas ao questionário (art. 6º).',
    en: 'Forgotten password reset with the answers to the questionnaire (Art. 6).',
  }),
});
