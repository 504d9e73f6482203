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
  overdue: {
    pt: '{count} bloqueio ou destravamento atrasado | {count} bloqueios ou destravamentos atrasados',
    en: '{count} block or unlock is overdue | {count} blocks or unlocks are overdue',
  },
  delays: { pt: 'Atrasos', en: 'Delays' },
  backlog: { pt: '{total}, há até {duration}', en: '{total}, for up to {duration}' },
  upToDate: { pt: 'Em dia', en: 'Up to date' },
  emergencies: { pt: 'Bloqueios e destravamentos', en: 'Blocks and unlocks' },
  unsealed: { pt: 'Alterações por selar na auditoria', en: 'Changes to seal into the audit trail' },
  mail: { pt: 'E-mails por enviar', en: 'Emails to send' },
  workers: { pt: 'Processos “guarita worker” ativos', en: 'Running “guarita worker” processes' },
  clocks: { pt: 'Relógios do servidor e dos workers', en: 'Clocks of the server and the workers' },
  clocksAgree: { pt: 'Coincidem', en: 'They agree' },
  clocksDiffer: { pt: 'Diferem em {duration}', en: 'They differ by {duration}' },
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

export const delayCauses = {
  NO_WORKER: {
    pt: 'Nenhum “guarita worker” está ativo. Inicie um.',
    en: 'No “guarita worker” is running. Start one.',
  },
  DIRECTORY: {
    pt: 'O diretório não responde, ou não aplica a alteração. A lista abaixo diz por quê.',
    en: 'The directory does not answer, or does not apply the change. The list below says why.',
  },
  FAILING: {
    pt: 'O Guarita não pôde fazer a alteração. A lista abaixo diz por quê.',
    en: 'Guarita could not make the change. The list below says why.',
  },
  LOCK_HELD: {
    pt: 'Um processo ainda ocupa a conta: espera pelo diretório, ou travou.',
    en: 'A process still holds the account’s lock: it waits for the directory, or has stalled.',
  },
  CLOCK: {
    pt: 'A hora marcada chegou aqui, mas os relógios diferem. Acerte-os.',
    en: 'The set time has come here, but the clocks differ. Set them right.',
  },
  QUEUED: {
    pt: 'Ainda na fila: ela está longa, ou fora do ar.',
    en: 'Still queued: the queue is long, or down.',
  },
} as const satisfies Messages;
