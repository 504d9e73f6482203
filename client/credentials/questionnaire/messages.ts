import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Perguntas de recuperação', en: 'Recovery questions' },
  on: { pt: 'Cadastradas', en: 'Enrolled' },
  off: { pt: 'Não cadastradas', en: 'Not enrolled' },
  why: {
    pt: 'Se esquecer a senha, você responde a três perguntas e escolhe outra, sem chamar o Atendimento (art. 6º).',
    en: 'If you forget your password, you answer three questions and choose another, without calling the helpdesk (Art. 6).',
  },
  privileged: {
    pt: 'Sua conta é privilegiada e não usa perguntas. Se esquecer a senha, procure a Segurança da Informação.',
    en: 'Your account is privileged and uses no questions. If you forget your password, ask Information Security.',
  },
  enrol: { pt: 'Cadastrar perguntas', en: 'Enrol questions' },
  replace: { pt: 'Trocar perguntas', en: 'Change questions' },
  advice: {
    pt: 'Escolha respostas que só você saiba. Maiúsculas, acentos e espaços não contam.',
    en: 'Choose answers that only you know. Case, accents and spaces do not count.',
  },
  question: { pt: 'Pergunta {number}', en: 'Question {number}' },
  answer: { pt: 'Resposta {number}', en: 'Answer {number}' },
  saved: { pt: 'Perguntas salvas.', en: 'Questions saved.' },
  forgotten: {
    intro: {
      pt: 'Responda às perguntas que você cadastrou em Minha conta e escolha uma nova senha.',
      en: 'Answer the questions that you enrolled in My account, and choose a new password.',
    },
    next: { pt: 'Continuar', en: 'Continue' },
    questionsOf: { pt: 'Perguntas para {login}', en: 'Questions for {login}' },
    otherLogin: { pt: 'Corrigir o login', en: 'Correct the login' },
    spelling: {
      pt: 'Maiúsculas, acentos e espaços não contam.',
      en: 'Case, accents and spaces do not count.',
    },
    otherWay: {
      pt: 'Não cadastrou perguntas, não as reconhece ou sua conta está bloqueada? Peça um código de recuperação ao Atendimento. Para contas privilegiadas, peça à Segurança da Informação.',
      en: 'No questions enrolled, not your questions, or a blocked account? Ask the helpdesk for a recovery code. For a privileged account, ask Information Security.',
    },
    doneHelp: {
      pt: 'Entre com seu login e a nova senha. Suas sessões no Guarita foram encerradas.',
      en: 'Sign in with your login and the new password. Your Guarita sessions have ended.',
    },
  },
} as const satisfies Messages;
