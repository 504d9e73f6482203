import type { AttemptSource } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Tentativas recusadas', en: 'Failed attempts' },
  intro: {
    pt: 'Senhas, códigos e respostas errados, no Guarita e no diretório (art. 10).',
    en: 'Wrong passwords, codes and answers, at Guarita and at the directory (Art. 10).',
  },
  empty: { pt: 'Nenhuma tentativa foi recusada.', en: 'No attempt has been refused.' },
  where: { pt: 'Onde', en: 'Where' },
  cause: { pt: 'Motivo', en: 'Cause' },
  address: { pt: 'Endereço IP', en: 'IP address' },
  notKept: { pt: 'O que foi digitado não é guardado', en: 'What was typed is not kept' },
  kept: { pt: 'Guardadas por {days} dias.', en: 'Kept for {days} days.' },
  readAt: {
    pt: 'O registro do diretório foi lido em {at}.',
    en: 'The directory’s log was read on {at}.',
  },
  unread: {
    pt: 'O registro do diretório não está sendo lido: faltam aqui as tentativas feitas em outros sistemas.',
    en: 'The directory’s log is not being read: attempts made at other systems are missing here.',
  },
} as const satisfies Messages;

export const sourceNames = {
  GUARITA: { pt: 'Guarita', en: 'Guarita' },
  DIRECTORY: { pt: 'Outro sistema, pelo diretório', en: 'Another system, through the directory' },
} as const satisfies Record<AttemptSource, Message>;
