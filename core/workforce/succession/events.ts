import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences } from '../../platform/common/text.ts';

export const accountSucceeded = defineEvent<{ dn: string }>({
  action: 'succession.followed',
  label: { pt: 'Mesma pessoa, nova entrada', en: 'Same person, new entry' },
  sentence: ({ dn }) => ({
    pt: `A entrada ${dn} é da mesma pessoa que uma entrada apagada. Bloqueios, avisos de desligamento e contrato passam a valer para ela.`,
    en: `The entry ${dn} is the same person as a deleted one. Holds, notices and contract now apply to it.`,
  }),
});

export const successionFound = defineEvent({
  action: 'succession.found',
  label: { pt: 'Possível conta recriada', en: 'Account possibly made again' },
  sentence: () => ({
    pt: 'Esta conta está no lugar de uma entrada apagada. Alguém precisa dizer se é a mesma pessoa.',
    en: 'This account stands in place of a deleted entry. Someone must say whether it is the same person.',
  }),
});

export const successionDecided = defineEvent<{ samePerson: boolean; note: string }>({
  action: 'succession.decided',
  label: { pt: 'Conta recriada avaliada', en: 'Replaced account decided' },
  sentence: ({ samePerson, note }) =>
    sentences(
      samePerson
        ? {
            pt: 'É a mesma pessoa da entrada apagada.',
            en: 'It is the same person as the deleted entry.',
          }
        : {
            pt: 'Não é a pessoa da entrada apagada, e nada herda dela.',
            en: 'It is not the person of the deleted entry, and inherits nothing.',
          },
      quote(NOTE, note),
    ),
});
