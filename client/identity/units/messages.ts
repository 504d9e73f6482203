import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  units: { pt: 'Unidades', en: 'Units' },
  intro: {
    pt: 'Um papel numa unidade vale também nas subordinadas a ela.',
    en: 'A role in a unit also covers the units under it.',
  },
  empty: { pt: 'Nenhuma unidade. Crie a primeira.', en: 'No units. Create the first one.' },
  search: { pt: 'Sigla ou nome', en: 'Code or name' },
  code: { pt: 'Sigla', en: 'Code' },
  codeHelp: {
    pt: 'Como está no diretório, por exemplo PR-SP. Não muda depois.',
    en: 'As the directory writes it, such as PR-SP. It cannot change later.',
  },
  parent: { pt: 'Subordinada a', en: 'Under' },
  timeZone: { pt: 'Fuso horário', en: 'Time zone' },
  create: { pt: 'Nova unidade', en: 'New unit' },
  edit: { pt: 'Editar', en: 'Edit' },
  editTitle: { pt: 'Editar unidade', en: 'Edit unit' },
  saved: { pt: 'Unidade salva.', en: 'Unit saved.' },
  delete: { pt: 'Excluir', en: 'Delete' },
  deleteTitle: { pt: 'Excluir unidade', en: 'Delete unit' },
  deleteEffect: {
    pt: 'A unidade sai do Guarita, desde que nada se refira a ela. O diretório não muda.',
    en: 'The unit leaves Guarita, provided that nothing refers to it. The directory does not change.',
  },
  deleted: { pt: 'Unidade excluída.', en: 'Unit deleted.' },
} as const satisfies Messages;
