import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  figures: { pt: 'Em números', en: 'In figures' },
  figuresHelp: {
    pt: 'Na sua abrangência, contados a cada cinco minutos.',
    en: 'In your scope, counted every five minutes.',
  },
  nothingToCount: { pt: 'Nada no período.', en: 'Nothing in the period.' },
} as const satisfies Messages;
