import type { Messages } from '../i18n/translate.ts';

export const messages = {
  waiting: { pt: 'O que espera por mim', en: 'What waits for me' },
  nothing: { pt: 'Nada espera por você agora.', en: 'Nothing waits for you now.' },
  figures: { pt: 'Em números', en: 'In figures' },
  figuresHelp: {
    pt: 'Na sua abrangência, contados a cada cinco minutos.',
    en: 'In your scope, counted every five minutes.',
  },
  nothingToCount: { pt: 'Nada no período.', en: 'Nothing in the period.' },
  seeAll: { pt: 'Ver na lista | Ver as {count} na lista', en: 'See in the list | See all {count}' },
} as const satisfies Messages;
