import type { Cause } from '../../identity/failed-attempts/causes.ts';
import { defineEvent } from '../../platform/audit/event.ts';
import { quote, sentences, type Text } from '../../platform/common/text.ts';

const IDENTITY: Text = { pt: 'Identidade conferida', en: 'Identity checked' };

export const recoveryCodeIssued = defineEvent<{ identityCheck: string }>({
  action: 'recovery.code-issued',
  label: { pt: 'Código de recuperação emitido', en: 'Recovery code issued' },
  sentence: ({ identityCheck }) =>
    sentences(
      { pt: 'Código de recuperação emitido.', en: 'Recovery code issued.' },
      quote(IDENTITY, identityCheck),
    ),
});

export const recoveryCodeRefused = defineEvent<{ cause: Cause }>({
  action: 'recovery.code-refused',
  outcome: 'FAILED',
  label: { pt: 'Código de recuperação recusado', en: 'Recovery code refused' },
  sentence: () => ({
    pt: 'Código de recuperação errado, vencido ou já usado.',
    en: 'Wrong, expired or spent recovery code.',
  }),
});

export const recoveryCodeRedeemed = defineEvent({
  action: 'recovery.code-redeemed',
  label: { pt: 'Nova senha definida', en: 'New password set' },
  sentence: () => ({
    pt: 'Nova senha definida com um código de uso único.',
    en: 'New password set with a one-time code.',
  }),
});
