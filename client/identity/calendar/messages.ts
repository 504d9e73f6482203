import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Calendário', en: 'Calendar' },
  titleOfYear: { pt: 'Calendário de {year}', en: 'Calendar of {year}' },
  intro: {
    pt: 'Estes dias, como os sábados e domingos, não contam nos dois dias úteis para trocar a senha (art. 8º, § 1º).',
    en: 'These days, like Saturdays and Sundays, do not count in the two business days to change a password (Art. 8 §1).',
  },
  national: { pt: 'Feriados nacionais', en: 'National holidays' },
  local: { pt: 'Feriados locais e recesso', en: 'Local holidays and the recess' },
  empty: {
    pt: 'Nenhum neste ano. Só os feriados nacionais vêm prontos.',
    en: 'None in this year. Only national holidays are built in.',
  },
  period: { pt: '{from} a {to}', en: '{from} to {to}' },
  everywhere: { pt: 'Todas as unidades', en: 'All units' },
  yearly: { pt: 'Todo ano', en: 'Every year' },
  yearlyHelp: { pt: 'Repete-se nas mesmas datas.', en: 'It repeats on the same dates.' },
  add: { pt: 'Incluir feriado ou recesso', en: 'Add a holiday or recess' },
  addAction: { pt: 'Incluir', en: 'Add' },
  firstDay: { pt: 'Primeiro dia', en: 'First day' },
  lastDayHelp: { pt: 'Deixe em branco se for um dia só.', en: 'Leave it empty for a single day.' },
  unitHelp: {
    pt: 'Inclui as subordinadas. Em branco, vale para todas.',
    en: 'Includes the units under it. If empty, it holds everywhere.',
  },
  added: { pt: 'Incluído no calendário.', en: 'Added to the calendar.' },
  delete: { pt: 'Excluir', en: 'Delete' },
  deleteTitle: { pt: 'Excluir do calendário', en: 'Delete from the calendar' },
  deleteEffect: {
    pt: 'O período volta a contar nos prazos. Um prazo já comunicado não encurta.',
    en: 'The period counts towards deadlines again. A deadline already given is not shortened.',
  },
  deleteYearly: { pt: 'A exclusão vale para todos os anos.', en: 'It goes from every year.' },
  deleted: { pt: 'Excluído do calendário.', en: 'Deleted from the calendar.' },
} as const satisfies Messages;
