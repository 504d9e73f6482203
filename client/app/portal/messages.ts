import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  state: { pt: 'Situação da conta', en: 'Account state' },
  openConsole: { pt: 'Abrir o console', en: 'Open the console' },
} as const satisfies Messages;
