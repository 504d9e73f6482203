import type { Messages } from '../i18n/translate.ts';

export const messages = {
  activity: {
    title: { pt: 'Atividade recente', en: 'Recent activity' },
    help: {
      pt: 'Não reconhece algo? Use “Minha senha foi comprometida”, acima.',
      en: 'Something that you do not recognise? Use “My password was compromised”, above.',
    },
    empty: { pt: 'Nada registrado ainda.', en: 'Nothing recorded yet.' },
    from: { pt: '{at} · de {address}', en: '{at} · from {address}' },
    refused: { pt: 'Sem êxito', en: 'Unsuccessful' },
    newer: { pt: 'Mais recentes', en: 'Newer' },
    older: { pt: 'Mais antigas', en: 'Older' },
  },
  compromise: {
    intro: {
      pt: 'Se alguém pode saber sua senha, ou você ficou sem um aparelho em que a usava, bloqueie a conta agora (art. 17).',
      en: 'If someone may know your password, or a device on which you used it is gone, block the account now (Art. 17).',
    },
    what: { pt: 'O que aconteceu', en: 'What happened' },
    voids: {
      pt: 'A senha de {login} deixa de valer em todos os sistemas que usam o diretório.',
      en: 'The password of {login} stops working in every system that uses the directory.',
    },
    ends: {
      pt: 'Suas sessões no Guarita terminam, inclusive esta.',
      en: 'Your Guarita sessions end, this one too.',
    },
    needsCode: {
      pt: 'Para voltar, você precisa de um código de recuperação. As perguntas de recuperação não desbloqueiam a conta.',
      en: 'To come back, you need a recovery code. The recovery questions do not unblock the account.',
    },
    block: { pt: 'Bloquear minha conta agora', en: 'Block my account now' },
    blocked: { pt: 'Bloqueio registrado', en: 'Block recorded' },
    blockedHelp: {
      pt: 'A conta {login} já não entra no Guarita, e o bloqueio segue de imediato para o diretório. Sessões já abertas em outros sistemas podem continuar: diga ao Atendimento quais você usava.',
      en: 'The account {login} can no longer sign in to Guarita, and the block goes to the directory at once. Sessions already open in other systems may go on: tell the helpdesk which you were using.',
    },
    signInFirst: { pt: 'Entrar para bloquear a conta', en: 'Sign in to block the account' },
    cannotSignIn: {
      pt: 'Não consegue entrar? Avise agora o Atendimento de TI da sua unidade, que bloqueia a conta por você.',
      en: 'Cannot sign in? Tell your unit’s IT helpdesk now, and they block the account for you.',
    },
    recover: { pt: 'Como recuperar a conta', en: 'How to recover the account' },
    stepAsk: {
      pt: 'Procure o Atendimento de TI da sua unidade. Se você tem um papel no console ou acesso de administrador, procure a Segurança da Informação.',
      en: 'Go to your unit’s IT helpdesk. If you have a console role or administrator access, go to Information Security.',
    },
    stepCode: {
      pt: 'Depois de conferir sua identidade, eles lhe dão um código de recuperação. Ninguém vai pedir sua senha.',
      en: 'After checking your identity, they give you a recovery code. Nobody will ask for your password.',
    },
    stepChoose: {
      pt: 'Com o código, escolha uma nova senha, em um aparelho de confiança.',
      en: 'With the code, choose a new password, on a device that you trust.',
    },
  },
} as const satisfies Messages;
