import type { EndReason } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const reasonNames = {
  NOTICE: { pt: 'desligamento comunicado', en: 'notice of departure' },
  OWN_DAY: { pt: 'último dia da pessoa', en: 'their own last day' },
  CONTRACT: { pt: 'fim do contrato', en: 'end of the contract' },
  DEPARTED: { pt: 'acesso encerrado', en: 'access ended' },
} as const satisfies Record<EndReason, Message>;

export const messages = {
  none: { pt: 'sem data de fim', en: 'no end date' },
  moved: {
    pt: 'O fim do acesso muda para {count} pessoa | O fim do acesso muda para {count} pessoas',
    en: 'The end of access moves for {count} person | The end of access moves for {count} people',
  },
  nobody: { pt: 'O fim do acesso não muda para ninguém', en: 'Nobody’s end of access moves' },
  fromTo: { pt: 'De {from} para {to}', en: 'From {from} to {to}' },
  keeps: { pt: 'Continua: {end}', en: 'Stays: {end}' },
  others: {
    pt: 'Mais {count} pessoa mantém a data. | Mais {count} pessoas mantêm a data.',
    en: '{count} more person keeps their date. | {count} more people keep their dates.',
  },
  wait: {
    pt: 'Sem acesso de {from} até o início do contrato, em {until}.',
    en: 'No access from {from} until the contract starts, on {until}.',
  },
} as const satisfies Messages;
