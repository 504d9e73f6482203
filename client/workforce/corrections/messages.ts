import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  name: {
    action: { pt: 'Corrigir nome', en: 'Correct the name' },
    field: { pt: 'Nome completo', en: 'Full name' },
    writes: {
      pt: 'O nome muda no diretório. O login e o e-mail continuam os mesmos.',
      en: 'The name changes in the directory. The login and e-mail stay the same.',
    },
    returns: {
      pt: 'Se mudar mais que acentos e maiúsculas, uma futura volta desta pessoa passa pelo atendimento de TI.',
      en: 'If more than accents and capitals change, a later return of this person goes through helpdesk.',
    },
    done: { pt: 'Correção registrada.', en: 'Correction recorded.' },
  },
  similar: {
    title: {
      pt: 'Esta pessoa pode já ter uma conta, sem CPF',
      en: 'This person may have an account already, with no CPF',
    },
    use: { pt: 'Usar a conta {login}', en: 'Use the account {login}' },
    barred: {
      pt: 'Só quem administra o diretório grava o CPF desta conta.',
      en: 'Only whoever runs the directory records this account’s CPF.',
    },
    another: {
      pt: 'É outra pessoa: criar uma conta nova',
      en: 'It is another person: create a new account',
    },
  },
  adopt: {
    action: { pt: 'Usar esta conta', en: 'Use this account' },
    records: {
      pt: 'O CPF de {name} é gravado nesta conta, no diretório.',
      en: '{name}’s CPF is written to this account, in the directory.',
    },
    joins: {
      pt: 'A conta fica neste contrato, com a senha e os acessos que tem. Se o contrato ainda não começou, o acesso espera o início.',
      en: 'The account is on this contract, with the password and access that it has. If the contract has not begun, access waits for its start.',
    },
    ends: { pt: 'O acesso termina em {day}.', en: 'Access ends on {day}.' },
    keepsEnd: {
      pt: 'Se já está neste contrato, o último dia não muda. Se não, é o do contrato, {day}.',
      en: 'If it is on this contract already, its last day stays. If not, it is the contract’s, {day}.',
    },
    done: { pt: 'A conta está no contrato.', en: 'The account is on the contract.' },
    waiting: {
      pt: 'O CPF ainda não foi gravado no diretório.',
      en: 'The CPF has not been written to the directory yet.',
    },
  },
} as const satisfies Messages;
