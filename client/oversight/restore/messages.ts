import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  restored: { pt: 'Restaurado de uma cópia', en: 'Restored from a backup' },
  restoredHelp: {
    pt: 'A cópia não sabe o que foi retirado depois dela. Descarte abaixo o que não deve voltar, confira os Papéis e confirme.',
    en: 'The backup does not know what was taken away after it. Discard below what must not return, check the Roles, and confirm.',
  },
  confirm: { pt: 'Confirmar a restauração', en: 'Confirm the restore' },
  confirmChanges: {
    pt: 'As alterações que ficaram na lista vão para o diretório.',
    en: 'The changes left in the list go to the directory.',
  },
  confirmRoles: {
    pt: 'Os papéis e as substituições da cópia voltam a valer por inteiro.',
    en: 'The backup’s roles and substitutions work in full again.',
  },
  discard: { pt: 'Descartar', en: 'Discard' },
  discardEffect: {
    pt: 'A conta e os seus grupos ficam no diretório como estão agora.',
    en: 'The account and its groups stay in the directory as they are now.',
  },
} as const satisfies Messages;
