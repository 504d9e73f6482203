import type { Messages } from '../i18n/translate.ts';

export const messages = {
  demo: { pt: 'Demonstração', en: 'Demo' },
  fictitious: { pt: 'Demonstração com dados fictícios.', en: 'Demo with fictitious data.' },
  personas: { pt: 'Ou experimente um papel', en: 'Or try a role' },
  inbox: { pt: 'Caixa de entrada', en: 'Inbox' },
  inboxHelp: {
    pt: 'Os e-mails que a demonstração enviou. Nenhum sai desta máquina.',
    en: 'The mail that the demo has sent. None of it leaves this machine.',
  },
  inboxEmpty: {
    pt: 'Nenhum e-mail ainda. Bloqueie uma conta e o aviso ao titular aparece aqui.',
    en: 'No mail yet. Block an account and the notice to its owner shows here.',
  },
  sentTo: { pt: 'Para {to}, em {at}', en: 'To {to}, on {at}' },
} as const satisfies Messages;
