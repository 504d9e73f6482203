import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  issueSubmit: { pt: 'Emitir código', en: 'Issue code' },
  identityCheck: { pt: 'Como a identidade foi conferida', en: 'How identity was checked' },
  identityCheckHelp: {
    pt: 'Por exemplo: presencialmente, com documento com foto. Fica na auditoria.',
    en: 'For example: in person, with photo ID. It goes into the audit trail.',
  },
  replacesEarlier: {
    pt: 'O código vale uma vez só e anula qualquer código anterior.',
    en: 'The code works once, and voids any earlier one.',
  },
  shownOnce: {
    pt: 'Este código só aparece agora. Dite-o ou imprima-o antes de fechar.',
    en: 'This code is shown only now. Read it out or print it before closing.',
  },
  validUntil: { pt: 'Válido até', en: 'Valid until' },
} as const satisfies Messages;
