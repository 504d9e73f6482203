import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  retained: {
    pt: 'Os dados pessoais devem ser guardados até {at}.',
    en: 'The personal data must be kept until {at}.',
  },
  erased: { pt: 'Dados pessoais apagados em {at}.', en: 'Personal data erased on {at}.' },
  action: { pt: 'Apagar dados pessoais', en: 'Erase personal data' },
  basis: { pt: 'Processo ou fundamento', en: 'Process or basis' },
  basisHelp: {
    pt: 'Fica na auditoria: não escreva o nome da pessoa.',
    en: 'It stays in the trail: do not write the person’s name.',
  },
  what: {
    pt: 'Nome, login, CPF, endereços e notas somem do Guarita, e a entrada é apagada do diretório.',
    en: 'Name, login, CPF, addresses and notes leave Guarita, and the entry is deleted from the directory.',
  },
  stays: {
    pt: 'Os eventos ficam, sem os dados, e a auditoria continua conferindo.',
    en: 'The events stay, without the data, and the trail still verifies.',
  },
  final: {
    pt: 'Não há como desfazer. Cópias de segurança e exportações não são alteradas.',
    en: 'It cannot be undone. Backups and exports are not changed.',
  },
  waiting: { pt: 'Dados com a guarda vencida', en: 'Data past its retention' },
} as const satisfies Messages;
