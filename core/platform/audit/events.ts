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
