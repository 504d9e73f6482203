import type { Messages } from '../i18n/translate.ts';

export const messages = {
  signIn: { pt: 'Entrar', en: 'Sign in' },
  signOut: { pt: 'Sair', en: 'Sign out' },
  intro: {
    pt: 'Use o login e a senha da rede.',
    en: 'Use your network login and password.',
  },
  password: { pt: 'Senha', en: 'Password' },
  code: { pt: 'Código do autenticador', en: 'Authenticator code' },
  codeHelp: {
    pt: 'Só para quem já cadastrou o segundo fator.',
    en: 'Only if you have enrolled a second factor.',
  },
  backupCode: { pt: 'Código de reserva', en: 'Backup code' },
  backupCodeHelp: { pt: 'Cada código vale uma vez só.', en: 'Each code works once.' },
  useBackupCode: { pt: 'Usar um código de reserva', en: 'Use a backup code' },
  useAuthenticator: { pt: 'Usar o autenticador', en: 'Use the authenticator' },
  forgot: { pt: 'Esqueci minha senha', en: 'I forgot my password' },
  compromised: { pt: 'Minha senha foi comprometida', en: 'My password was compromised' },
  recover: {
    pt: 'Tenho um código de ativação ou recuperação',
    en: 'I have an activation or recovery code',
  },
  expired: {
    pt: 'Sua sessão terminou. Entre de novo para voltar à página em que estava.',
    en: 'Your session has ended. Sign in again to return to the page you were on.',
  },
  userMenu: { pt: 'Menu de {name}', en: 'Menu for {name}' },
} as const satisfies Messages;
