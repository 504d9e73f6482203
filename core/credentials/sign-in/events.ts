import { CAUSES, type Cause } from '../../identity/failed-attempts/causes.ts';
import { defineEvent } from '../../platform/audit/event.ts';

export const signedIn = defineEvent<{ secondFactor: boolean }>({
  action: 'sign-in.succeeded',
  label: { pt: 'Entrada no Guarita', en: 'Sign-in' },
  sentence: ({ secondFactor }) =>
    secondFactor
      ? {
          pt: 'Entrou com senha e segundo fator.',
          en: 'Signed in with password and second factor.',
        }
      : { pt: 'Entrou com senha.', en: 'Signed in with a password.' },
});

/** It never holds what was typed: people type their password into the login box. */
export const signInFailed = defineEvent<{ cause: Cause }>({
  action: 'sign-in.failed',
  outcome: 'FAILED',
  label: { pt: 'Tentativa de entrada recusada', en: 'Sign-in refused' },
  sentence: ({ cause }) => ({
    pt: `Tentativa recusada: ${CAUSES[cause].pt}.`,
    en: `Attempt refused: ${CAUSES[cause].en}.`,
  }),
});

export const signedOut = defineEvent({
  action: 'sign-in.ended',
  label: { pt: 'Saída do Guarita', en: 'Sign-out' },
  sentence: () => ({ pt: 'Saiu do Guarita.', en: 'Signed out.' }),
});

export const accountUnlocked = defineEvent({
  action: 'account.unlocked',
  label: { pt: 'Destravamento pedido', en: 'Unlock ordered' },
  sentence: () => ({
    pt: 'Destravamento pedido (art. 5º): vale já no Guarita, e segue para o diretório.',
    en: 'Unlock ordered (Art. 5): it holds in Guarita at once, and goes on to the directory.',
  }),
});

export const unlockProven = defineEvent({
  action: 'account.unlock-proven',
  label: { pt: 'Conta destravada no diretório', en: 'Account unlocked in the directory' },
  sentence: () => ({
    pt: 'O diretório não mostra mais o travamento por senhas erradas.',
    en: 'The directory no longer shows the lockout after wrong passwords.',
  }),
});
