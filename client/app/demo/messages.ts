import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  demo: { pt: 'Demonstração', en: 'Demo' },
  fictitious: { pt: 'Demonstração com dados fictícios.', en: 'Demo with fictitious data.' },
  personas: { pt: 'Ou experimente um papel', en: 'Or try a role' },
  noRole: { pt: 'Servidora sem papel', en: 'Staff member with no role' },
  noRoleSummary: {
    pt: 'Cuida da própria conta: senha, segundo fator e pedidos de acesso.',
    en: 'Looks after her own account: password, second factor and access requests.',
  },
  firstPassword: { pt: 'Senha inicial desta persona:', en: 'This persona’s first password:' },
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
