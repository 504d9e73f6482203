import type { Messages } from '../../platform/i18n/translate.ts';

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
  password: { pt: 'Senha', en: 'Password' },
  tip: {
    pt: 'Uma frase longa, com espaços e um número, é fácil de lembrar.',
    en: 'A long phrase, with spaces and a digit, is easy to remember.',
  },
  confirmHelp: { pt: 'Para confirmar que é você.', en: 'To confirm that it is you.' },
  rules: {
    title: { pt: 'Regras da senha', en: 'Password rules' },
    met: { pt: 'Cumprida:', en: 'Met:' },
    unmet: { pt: 'Falta:', en: 'Not met:' },
    failing: {
      pt: 'Falta cumprir {count} regra | Falta cumprir {count} regras',
      en: '{count} rule is not met | {count} rules are not met',
    },
    allMet: { pt: 'A senha cumpre estas regras', en: 'The password meets these rules' },
    onSaving: {
      pt: 'Ao salvar, também são recusadas as suas últimas senhas (art. 8º).',
      en: 'On saving, your latest passwords are refused too (Art. 8).',
    },
    onSavingSignedOut: {
      pt: 'Ao salvar, também são conferidos seus dados pessoais (art. 11), suas últimas senhas (art. 8º) e as regras da sua unidade e dos seus sistemas.',
      en: 'On saving, it is also checked against your personal data (Art. 11), your latest passwords (Art. 8) and the rules of your unit and systems.',
    },
    unchecked: {
      pt: 'Não foi possível conferir as regras agora. Elas são conferidas ao salvar.',
      en: 'The rules could not be checked now. They are checked on saving.',
    },
  },
  guidance: { pt: 'Cuide da sua senha', en: 'Look after your password' },
  changedAt: { pt: 'Última troca', en: 'Last changed' },
  expiresAt: { pt: 'Prazo para troca', en: 'Expires' },
  unknownAge: {
    pt: 'Atingido: a data da última troca é desconhecida',
    en: 'Due: the date of the last change is unknown',
  },
  changeNow: { pt: 'Trocar agora', en: 'Change it now' },
  expiring: { pt: 'Sua senha vence em breve', en: 'Your password expires soon' },
  expiringHelp: { pt: 'Troque-a até {at} (art. 8º).', en: 'Change it by {at} (Art. 8).' },
  due: { pt: 'Sua senha atingiu o prazo de troca', en: 'Your password has reached its term' },
  dueHelp: { pt: 'Escolha uma nova senha (art. 8º).', en: 'Choose a new password (Art. 8).' },
  notifiedHelp: {
    pt: 'Troque-a até {at}. Depois disso, você só continua depois de trocá-la (art. 8º, § 1º).',
    en: 'Change it by {at}. After that, you can go on only once you have changed it (Art. 8 §1).',
  },
  forced: { pt: 'Troque a senha para continuar', en: 'Change your password to go on' },
  weak: {
    pt: 'Sua senha atual não é mais aceita',
    en: 'Your present password is no longer accepted',
  },
  weakHelp: {
    pt: 'Ela é fraca pelas regras abaixo (art. 13), ou o diretório exige a troca. O Guarita guarda só o resultado da avaliação, nunca a senha.',
    en: 'It is weak by the rules below (Art. 13), or the directory demands a change. Guarita keeps only the verdict, never the password.',
  },
} as const satisfies Messages;

export const guidance = [
  {
    pt: 'Não a compartilhe com ninguém, nem com a TI, assessores ou secretários, e não use a de outra pessoa (arts. 3º e 12, IV).',
    en: 'Share it with nobody, not even IT, advisers or secretaries, and never use someone else’s (Arts. 3 and 12 IV).',
  },
  {
    pt: 'Não repita a senha do banco, do e-mail pessoal nem, se possível, a de sistemas fora da autenticação única (art. 12, I e II).',
    en: 'Do not reuse the password of your bank, your personal mail or, if you can, systems outside single sign-on (Art. 12 I and II).',
  },
  {
    pt: 'Não a anote, não a guarde on-line sem criptografia e não a envie por e-mail ou mensagem (art. 12, III e VI).',
    en: 'Do not write it down, keep it online unencrypted, or send it by mail or message (Art. 12 III and VI).',
  },
  {
    pt: 'Não a salve em gerenciadores de senhas, no navegador ou em outros programas (art. 12, V e VII).',
    en: 'Do not save it in a password manager, the browser or other programs (Art. 12 V and VII).',
  },
] as const;
