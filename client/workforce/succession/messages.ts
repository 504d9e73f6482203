import type { SuccessionClue, SuccessionState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Contas recriadas', en: 'Replaced accounts' },
  intro: {
    pt: 'Uma entrada foi apagada do diretório e outra, parecida, está no lugar dela. Diga se é a mesma pessoa.',
    en: 'An entry was deleted from the directory, and a similar one stands in its place. Say whether it is the same person.',
  },
  empty: { pt: 'Nenhuma conta recriada a avaliar.', en: 'No replaced account to decide about.' },
  former: { pt: 'Entrada apagada', en: 'Deleted entry' },
  present: { pt: 'Conta no lugar dela', en: 'Account in its place' },
  clue: { pt: 'Em comum', en: 'In common' },
  held: { pt: 'Conta antiga bloqueada', en: 'Old account is held' },
  inPlaceOf: { pt: 'No lugar de {name}', en: 'In place of {name}' },
  decide: { pt: 'Decidir', en: 'Decide' },
  question: { pt: 'É a mesma pessoa?', en: 'Is it the same person?' },
  pair: { pt: '{present}, no lugar de {former}', en: '{present}, in place of {former}' },
  sameEffect: {
    pt: 'Os bloqueios, o aviso de desligamento e o contrato da conta antiga passam para a nova. Papéis e acessos não passam.',
    en: 'The old account’s holds, notice and contract pass to the new one. Roles and grants do not.',
  },
  differentEffect: { pt: 'A nova conta não herda nada.', en: 'The new account inherits nothing.' },
  leaves: {
    pt: 'Ela sai destes grupos, salvo os que lhe foram concedidos: {groups}.',
    en: 'It leaves these groups, except those that it was granted: {groups}.',
  },
  how: { pt: 'Como você conferiu', en: 'How you checked' },
  done: { pt: 'Decisão registrada.', en: 'Decision recorded.' },
} as const satisfies Messages;

export const stateNames = {
  OPEN: { pt: 'A decidir', en: 'To decide' },
  SAME: { pt: 'Mesma pessoa', en: 'Same person' },
  DIFFERENT: { pt: 'Outra pessoa', en: 'Someone else' },
  OBSOLETE: { pt: 'Superado', en: 'No longer applies' },
} satisfies Record<SuccessionState, Message>;

export const clueNames = {
  CPF: { pt: 'CPF', en: 'CPF' },
  DN: { pt: 'Endereço no diretório (DN)', en: 'Place in the directory (DN)' },
  LOGIN: { pt: 'Login', en: 'Login' },
  EMPLOYEE_NUMBER: { pt: 'Matrícula', en: 'Employee number' },
} satisfies Record<SuccessionClue, Message>;
