import type { Messages } from '../../platform/i18n/translate.ts';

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
  expired: {
    pt: 'Sua sessão terminou. Entre de novo para voltar à página em que estava.',
    en: 'Your session has ended. Sign in again to return to the page you were on.',
  },
  userMenu: { pt: 'Menu de {name}', en: 'Menu for {name}' },
  unlock: { pt: 'Destravar', en: 'Unlock' },
  unlockTitle: { pt: 'Destravar conta', en: 'Unlock account' },
  unlockEffect: {
    pt: 'O travamento termina agora no Guarita, e no diretório assim que ele responder (Art. 5º). A senha continua a mesma.',
    en: 'The lockout ends now in Guarita, and in the directory as soon as it answers (Art. 5). The password stays the same.',
  },
  unlockKeepsHolds: {
    pt: 'Um bloqueio ou uma suspensão, se houver, continua.',
    en: 'A block or a suspension, if any, stays.',
  },
  unlocked: { pt: 'Conta destravada.', en: 'Account unlocked.' },
  unlockUnproven: {
    pt: 'O diretório ainda não confirmou o destravamento. A conta pode continuar travada.',
    en: 'The directory has not confirmed the unlock yet. The account may still be locked.',
  },
  lockedOut: { pt: 'Contas travadas', en: 'Locked out' },
  noneLockedOut: { pt: 'Nenhuma conta travada.', en: 'No account is locked out.' },
  inDirectoryUntil: { pt: 'no diretório, até {at}', en: 'in the directory, until {at}' },
  inGuaritaUntil: { pt: 'só no Guarita, até {at}', en: 'in Guarita only, until {at}' },
} as const satisfies Messages;
