import type { Messages } from '../i18n/translate.ts';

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
  when: { pt: 'Quando', en: 'When' },
  number: { pt: 'nº {id}', en: 'no. {id}' },
  what: { pt: 'O que aconteceu', en: 'What happened' },
  who: { pt: 'Quem fez', en: 'Who did it' },
  action: { pt: 'Evento', en: 'Event' },
  outcome: { pt: 'Resultado', en: 'Outcome' },
  accountLogin: { pt: 'Login da conta', en: "Account's login" },
  actorLogin: { pt: 'Login de quem fez', en: "Actor's login" },
  from: { pt: 'De', en: 'From' },
  to: { pt: 'Até', en: 'To' },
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
} as const satisfies Messages;
