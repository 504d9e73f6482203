import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Sem quem decida', en: 'Nobody to decide' },
  empty: { pt: 'Nada ficou sem responsável.', en: 'No work is left unattended.' },
  SECURITY: {
    pt: '{what} · Falta {role} que possa agir: cabe a você.',
    en: '{what} · No {role} can act, so it falls to you.',
  },
  ADMIN: {
    pt: '{what} · Falta {role} que possa agir: dê o papel a alguém.',
    en: '{what} · No {role} can act: give someone the role.',
  },
} as const satisfies Messages;
