import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  waiting: { pt: 'O que espera por mim', en: 'What waits for me' },
  nothing: { pt: 'Nada espera por você agora.', en: 'Nothing waits for you now.' },
} as const satisfies Messages;
