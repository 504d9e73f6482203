import { defineEvent } from '../../platform/audit/event.ts';

export const cpfRevealed = defineEvent({
  action: 'account.cpf-revealed',
  label: { pt: 'CPF exibido', en: 'CPF shown' },
  sentence: () => ({ pt: 'CPF exibido por inteiro.', en: 'CPF shown whole.' }),
});

export const accountRemoved = defineEvent<{ dn: string }>({
  action: 'account.removed',
  label: { pt: 'Conta sumiu do diretório', en: 'Account gone from the directory' },
  sentence: ({ dn }) => ({
    pt: `A entrada ${dn} foi apagada ou tirada do alcance do Guarita com outra ferramenta.`,
    en: `The entry ${dn} was deleted or moved out of Guarita’s reach with another tool.`,
  }),
});
