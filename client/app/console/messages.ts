import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  menu: { pt: 'Menu principal', en: 'Main menu' },
  actingAs: { pt: 'Você atua como', en: 'You act as' },
  denied: { pt: 'Esta página não é do seu papel', en: 'This page is not for your role' },
  deniedHelp: {
    pt: 'Se você precisa dela, fale com a Administração do Guarita.',
    en: 'If you need it, ask Guarita Administration.',
  },
} as const satisfies Messages;
