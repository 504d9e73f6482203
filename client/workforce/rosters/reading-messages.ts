import type { RosterField, RosterRowReading } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const readingMessages = {
  waiting: { pt: 'Antes de comparar, responda', en: 'Answer before the comparison' },
  why: {
    pt: 'A planilha pode ser lida de mais de um jeito, e nada foi comparado. As respostas sobre colunas e marcações valem também para as próximas planilhas deste fornecedor com o mesmo cabeçalho.',
    en: 'The sheet can be read in more than one way, and nothing was compared. Answers about columns and marks also hold for this supplier’s next sheets with the same header.',
  },
  question: { pt: 'Linha {line}: {question}', en: 'Line {line}: {question}' },
  answer: { pt: 'Responder', en: 'Answer' },
  answered: { pt: 'Resposta:', en: 'Answer:' },
  remembered: {
    pt: 'Resposta lembrada de uma planilha anterior:',
    en: 'Answer remembered from an earlier sheet:',
  },
  change: { pt: 'Mudar a resposta', en: 'Change the answer' },
  firstRows: { pt: 'Primeiras linhas da planilha', en: 'The sheet’s first rows' },
  line: { pt: 'Linha', en: 'Line' },
  readAs: { pt: 'Lida como', en: 'Read as' },
  hidden: { pt: 'oculta', en: 'hidden' },
  unread: { pt: 'Outra coluna', en: 'Other column' },
  until: { pt: 'último dia {day}', en: 'last day {day}' },
  noDay: { pt: 'sem último dia', en: 'no last day' },
  fields: {
    NAME: { pt: 'Nome', en: 'Name' },
    CPF: { pt: 'CPF', en: 'CPF' },
    LAST_DAY: { pt: 'Último dia', en: 'Last day' },
  } satisfies Record<RosterField, Message>,
  readings: {
    HEADER: { pt: 'Cabeçalho', en: 'Header' },
    PERSON: { pt: 'Pessoa', en: 'Person' },
    GONE: { pt: 'Saiu', en: 'Has left' },
    DOUBT: { pt: 'Aguarda resposta', en: 'Awaits an answer' },
    PROBLEM: { pt: 'Problema', en: 'Problem' },
    PASSED_OVER: { pt: 'Título, total ou repetição', en: 'Title, total or repeat' },
  } satisfies Record<RosterRowReading, Message>,
} as const satisfies Messages;
