import { defineEvent } from '../../platform/audit/event.ts';

export const groupSucceeded = defineEvent<{ dn: string }>({
  action: 'group.succeeded',
  label: { pt: 'Grupo recriado no diretório', en: 'Group made again in the directory' },
  sentence: ({ dn }) => ({
    pt: `O grupo ${dn} foi apagado e criado de novo com outra ferramenta, e conta como o mesmo grupo.`,
    en: `The group ${dn} was deleted and made again with another tool, and counts as the same group.`,
  }),
});
