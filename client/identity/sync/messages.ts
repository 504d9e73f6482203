import type { OddityProblem } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  oddities: { pt: 'Entradas com problema', en: 'Odd entries' },
  odditiesIntro: {
    pt: 'O que a última leitura completa ignorou ou teve de escolher. Corrija no diretório. Até 1.000 de cada tipo.',
    en: 'What the latest full read passed over or had to choose about. Correct it in the directory. Up to 1,000 of each kind.',
  },
  noOddities: { pt: 'Nenhuma entrada tem problema.', en: 'No entry is odd.' },
  entry: { pt: 'Entrada', en: 'Entry' },
  problem: { pt: 'Problema', en: 'Problem' },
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

export const problemNames = {
  NO_LOGIN: { pt: 'Sem login: não é uma conta', en: 'No login: it is not an account' },
  NO_ID: { pt: 'Sem identificador legível: ignorada', en: 'No readable id: passed over' },
  TOO_LONG: { pt: 'Valor longo demais', en: 'A value that is too long' },
  REPEATED: { pt: 'Mais de um valor: só um vale', en: 'More than one value: only one counts' },
  BAD_CPF: { pt: 'CPF sem 11 dígitos: ignorado', en: 'A CPF without 11 digits: left out' },
  REFERRAL: {
    pt: 'Remete a outro servidor: não seguido',
    en: 'Refers to another server: not followed',
  },
  DUPLICATE_LOGIN: {
    pt: 'Login repetido: não entra no Guarita',
    en: 'A repeated login: it cannot sign in to Guarita',
  },
  UNKNOWN_UNIT: {
    pt: 'Unidade desconhecida: só a abrangência nacional a vê',
    en: 'Unknown unit: only national scope sees it',
  },
  UNKNOWN_KIND: { pt: 'Vínculo desconhecido', en: 'Unknown kind' },
} as const satisfies Record<OddityProblem, Message>;
