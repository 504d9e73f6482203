import type { Messages } from '../i18n/translate.ts';

export const messages = {
  state: { pt: 'Situação da conta', en: 'Account state' },
  back: { pt: 'Voltar para Minha conta', en: 'Back to My account' },
  openConsole: { pt: 'Abrir o console', en: 'Open the console' },
} as const satisfies Messages;
