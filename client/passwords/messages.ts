import type { Messages } from '../i18n/translate.ts';

export const messages = {
  change: { pt: 'Trocar senha', en: 'Change password' },
  changed: {
    pt: 'Senha trocada. Suas outras sessões no Guarita foram encerradas.',
    en: 'Password changed. Your other Guarita sessions have ended.',
  },
  current: { pt: 'Senha atual', en: 'Current password' },
  new: { pt: 'Nova senha', en: 'New password' },
  repeat: { pt: 'Repita a nova senha', en: 'Repeat the new password' },
  differ: { pt: 'As duas senhas são diferentes.', en: 'The two passwords differ.' },
  rule: {
    pt: 'Ao menos 8 caracteres, com uma letra maiúscula, uma minúscula e um número (Art. 7º).',
    en: 'At least 8 characters, with an upper-case letter, a lower-case letter and a digit (Art. 7).',
  },
} as const satisfies Messages;
