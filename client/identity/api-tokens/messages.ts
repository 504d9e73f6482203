import type { TokenScope } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Tokens de API', en: 'API tokens' },
  intro: {
    pt: 'Com um token, um sistema de chamados ou de monitoramento tira acessos. Nenhum token dá acesso.',
    en: 'With a token, a ticketing or monitoring system takes access away. No token gives access.',
  },
  empty: { pt: 'Nenhum token foi criado.', en: 'No token has been created.' },
  create: { pt: 'Novo token', en: 'New token' },
  submit: { pt: 'Criar token', en: 'Create token' },
  name: { pt: 'Sistema que vai usá-lo', en: 'The system that will use it' },
  scopes: { pt: 'O que pode fazer', en: 'What it may do' },
  unitHelp: {
    pt: 'Em branco, vale para todas as unidades.',
    en: 'Left blank, it covers every unit.',
  },
  shownOnce: {
    pt: 'O token aparece uma só vez. Se o perder, revogue-o e crie outro.',
    en: 'The token is shown once. If you lose it, revoke it and create another.',
  },
  usedAt: { pt: 'Último uso', en: 'Last use' },
  neverUsed: { pt: 'Nunca', en: 'Never' },
  until: { pt: 'Vale até {at}', en: 'Valid until {at}' },
  expired: { pt: 'Vencido', en: 'Expired' },
  revoked: { pt: 'Revogado', en: 'Revoked' },
  revoke: { pt: 'Revogar', en: 'Revoke' },
  revokeEffect: { pt: 'O token deixa de valer agora.', en: 'The token stops working now.' },
} as const satisfies Messages;

export const scopeNames = {
  BLOCK: { pt: 'Bloquear contas', en: 'Block accounts' },
  DEPARTURE: { pt: 'Comunicar desligamentos', en: 'Give notice of departures' },
} as const satisfies Record<TokenScope, Message>;
