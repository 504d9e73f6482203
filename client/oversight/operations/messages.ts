import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Operação', en: 'Operations' },
  intro: {
    pt: 'A saúde do diretório, e o que o Guarita ainda deve fazer nele. O que falha é tentado de novo sem parar.',
    en: 'The directory’s health, and what Guarita still owes it. What fails is tried again without end.',
  },
  empty: { pt: 'Nada está pendente nem falhando.', en: 'Nothing is pending or failing.' },
  directory: { pt: 'Diretório', en: 'Directory' },
  answers: { pt: 'Responde em {duration}', en: 'Answers in {duration}' },
  silent: { pt: 'Não responde', en: 'Does not answer' },
  syncedAt: { pt: 'Lido pela última vez em {at}.', en: 'Last read on {at}.' },
  neverSynced: { pt: 'Ainda não foi lido por inteiro.', en: 'Not yet read in full.' },
  tally: {
    pt: 'Alterações pendentes: {pending}. Tarefas falhando: {failing}.',
    en: 'Pending changes: {pending}. Failing tasks: {failing}.',
  },
  open: { pt: 'Abrir a operação', en: 'Open operations' },
  workersLate: {
    pt: 'Nenhum “guarita worker” está trabalhando',
    en: 'No “guarita worker” is working',
  },
  readOnly: { pt: 'Somente leitura', en: 'Read-only' },
  readOnlyHelp: {
    pt: 'O Guarita não altera o diretório. A lista mostra o que ele faria, e fará quando esse modo for desligado.',
    en: 'Guarita does not change the directory. The list shows what it would do, and will once that mode is off.',
  },
  what: { pt: 'O que falta fazer', en: 'What is left to do' },
  since: { pt: 'Desde {at}', en: 'Since {at}' },
  waiting: { pt: 'Na fila', en: 'Queued' },
  attempts: {
    pt: '{count} tentativa | {count} tentativas',
    en: '{count} attempt | {count} attempts',
  },
  retry: { pt: 'Tentar agora', en: 'Try now' },
  retryAll: { pt: 'Tentar tudo agora', en: 'Try all now' },
  retried: { pt: 'Nova tentativa pedida.', en: 'Retry requested.' },
} as const satisfies Messages;
