import type { Messages } from '../i18n/translate.ts';

export const messages = {
  waiting: { pt: 'O que espera por mim', en: 'What waits for me' },
  nothing: { pt: 'Nada espera por você agora.', en: 'Nothing waits for you now.' },
  seeAll: { pt: 'Ver na lista | Ver as {count} na lista', en: 'See in the list | See all {count}' },
} as const satisfies Messages;
