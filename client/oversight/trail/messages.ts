import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  audit: { pt: 'Auditoria', en: 'Audit' },
  intro: {
    pt: 'Cada alteração, recusa e tentativa de entrada, da mais recente à mais antiga.',
    en: 'Every change, denial and sign-in attempt, newest first.',
  },
  empty: { pt: 'Nada foi registrado ainda.', en: 'Nothing has been recorded yet.' },
  timeline: { pt: 'Histórico', en: 'Timeline' },
  newer: { pt: 'Mais recentes', en: 'Newer' },
  older: { pt: 'Mais antigos', en: 'Older' },
  number: { pt: 'nº {id}', en: 'no. {id}' },
  what: { pt: 'O que aconteceu', en: 'What happened' },
  who: { pt: 'Quem fez', en: 'Who did it' },
  action: { pt: 'Evento', en: 'Event' },
  outcome: { pt: 'Resultado', en: 'Outcome' },
  actorLogin: { pt: 'Login de quem fez', en: "Actor's login" },
  onBehalfOf: { pt: '{actor}, em nome de {name}', en: '{actor}, on behalf of {name}' },
  outcomes: {
    DONE: { pt: 'Feito', en: 'Done' },
    DENIED: { pt: 'Negado', en: 'Denied' },
    FAILED: { pt: 'Falhou', en: 'Failed' },
  },
  actors: {
    PERSON: { pt: 'Pessoa', en: 'A person' },
    ANONYMOUS: { pt: 'Não identificado', en: 'Not signed in' },
    COMMAND_LINE: { pt: 'Linha de comando', en: 'Command line' },
    API_TOKEN: { pt: 'Token de API', en: 'API token' },
    SYSTEM: { pt: 'Guarita', en: 'Guarita' },
  },
  activity: {
    title: { pt: 'Atividade recente', en: 'Recent activity' },
    help: {
      pt: 'Não reconhece algo? Use “Minha senha foi comprometida”, acima.',
      en: 'Something that you do not recognise? Use “My password was compromised”, above.',
    },
    empty: { pt: 'Nada registrado ainda.', en: 'Nothing recorded yet.' },
    from: { pt: '{at} · de {address}', en: '{at} · from {address}' },
    refused: { pt: 'Sem êxito', en: 'Unsuccessful' },
    newer: { pt: 'Mais recentes', en: 'Newer' },
    older: { pt: 'Mais antigas', en: 'Older' },
  },
} as const satisfies Messages;
