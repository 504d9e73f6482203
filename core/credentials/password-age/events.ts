import { defineEvent } from '../../platform/audit/event.ts';

export const enforcementSet = defineEvent<{ enabled: boolean }>({
  action: 'password.enforcement-set',
  label: {
    pt: 'Exigência de troca de senha ligada ou desligada',
    en: 'Password enforcement switched',
  },
  sentence: ({ enabled }) => ({
    pt: `A exigência de troca periódica de senha (art. 8º) foi ${enabled ? 'ligada' : 'desligada'}.`,
    en: `Enforcement of password age (Art. 8) was switched ${enabled ? 'on' : 'off'}.`,
  }),
});

export const termNotified = defineEvent<{ changeBy: string }>({
  action: 'password.term-notified',
  label: { pt: 'Aviso de senha vencida', en: 'Notice of an expired password' },
  sentence: ({ changeBy }) => ({
    pt: `A senha chegou ao fim do prazo, e deve ser trocada até o fim de ${changeBy} (art. 8º, § 1º).`,
    en: `The password reached its term, and must be changed by the end of ${changeBy} (Art. 8 §1).`,
  }),
});

/** It does not say why: that a password is weak would be a hint to whoever reads the timeline. */
export const changeForced = defineEvent({
  action: 'password.change-forced',
  label: { pt: 'Troca de senha exigida', en: 'Password change forced' },
  sentence: () => ({
    pt: 'A troca da senha passou a ser obrigatória.',
    en: 'The password now has to be changed.',
  }),
});
