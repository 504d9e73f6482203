import type { Text } from '../common/text.ts';
import { defineEvent } from './event.ts';

/** What lets the verification tell an erasure from a forgery. */
export const particularsErased = defineEvent<{ eventIds: number[] }>({
  action: 'audit.particulars-erased',
  label: { pt: 'Dados pessoais apagados da auditoria', en: 'Personal data erased from the trail' },
  sentence: ({ eventIds: { length } }) => ({
    pt: `Eventos que perderam nomes, endereços e notas: ${length}.`,
    en: `Events that lost their names, addresses and notes: ${length}.`,
  }),
});

export const listExported = defineEvent<{ list: Text; rows: number }>({
  action: 'evidence.list-exported',
  label: { pt: 'Lista exportada', en: 'List exported' },
  sentence: ({ list, rows }) => ({
    pt: `Lista exportada: ${list.pt}. Linhas: ${rows}.`,
    en: `List exported: ${list.en}. Rows: ${rows}.`,
  }),
});
