import type { Messages } from '../i18n/translate.ts';

export const messages = {
  sync: { pt: 'Sincronização', en: 'Directory sync' },
  intro: {
    pt: 'Leituras completas do diretório. Elas atualizam a busca e não alteram o diretório.',
    en: 'Full reads of the directory. They refresh the search and do not change the directory.',
  },
  empty: {
    pt: 'O diretório ainda não foi lido. Use “Sincronizar agora”.',
    en: 'The directory has not been read yet. Use “Sync now”.',
  },
  now: { pt: 'Sincronizar agora', en: 'Sync now' },
  started: { pt: 'Sincronização iniciada.', en: 'Sync started.' },
  startedAt: { pt: 'Início', en: 'Started' },
  duration: { pt: 'Duração', en: 'Duration' },
  accountsRead: { pt: 'Contas lidas', en: 'Accounts read' },
  accountsChanged: { pt: 'Alteradas', en: 'Changed' },
  accountsRemoved: { pt: 'Removidas', en: 'Removed' },
  groupsRead: { pt: 'Grupos lidos', en: 'Groups read' },
  states: {
    RUNNING: { pt: 'Em andamento', en: 'Running' },
    DONE: { pt: 'Concluída', en: 'Done' },
    FAILED: { pt: 'Falhou', en: 'Failed' },
  },
} as const satisfies Messages;
