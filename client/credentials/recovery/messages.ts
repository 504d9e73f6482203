import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  recover: { pt: 'Ativar ou recuperar a conta', en: 'Activate or recover your account' },
  intro: {
    pt: 'Use o código da sua folha de ativação, ou o que o Atendimento lhe deu, e escolha uma senha que só você conheça.',
    en: 'Use the code on your activation sheet, or the one that the helpdesk gave you, and choose a password that only you know.',
  },
  code: { pt: 'Código de recuperação', en: 'Recovery code' },
  eitherCode: { pt: 'Código de ativação ou recuperação', en: 'Activation or recovery code' },
  setPassword: { pt: 'Definir nova senha', en: 'Set new password' },
  recovered: { pt: 'Nova senha definida', en: 'New password set' },
  recoveredHelp: {
    pt: 'Entre com seu login e esta senha, a única que vale agora. Se a conta estiver suspensa, a suspensão continua.',
    en: 'Sign in with your login and this password, the only one that works now. If the account is suspended, it stays suspended.',
  },
  toSignIn: { pt: 'Ir para a página de entrada', en: 'Go to the sign-in page' },
  issue: { pt: 'Emitir código de recuperação', en: 'Issue recovery code' },
  choosesPassword: {
    pt: 'Com o código, a pessoa escolhe uma nova senha, que ninguém mais vê.',
    en: 'With the code, the person chooses a new password that nobody else sees.',
  },
  endsBlock: {
    pt: 'A nova senha encerra o bloqueio por comprometimento. Outros bloqueios continuam.',
    en: 'The new password ends a compromise block. Other blocks stay.',
  },
  instructions: {
    pt: 'Abra {address}, digite seu login e este código e escolha uma nova senha. Não mostre o código a ninguém.',
    en: 'Open {address}, type your login and this code, and choose a new password. Show the code to nobody.',
  },
} as const satisfies Messages;
