import type { Cause } from '../../identity/failed-attempts/causes.ts';
import { defineEvent } from '../../platform/audit/event.ts';
import { quote, sentences } from '../../platform/common/text.ts';

export const enrolmentCodeIssued = defineEvent<{ identityCheck: string }>({
  action: 'second-factor.code-issued',
  label: { pt: 'Código de cadastro do segundo fator emitido', en: 'Enrolment code issued' },
  sentence: ({ identityCheck }) =>
    sentences(
      {
        pt: 'Código para cadastrar o segundo fator emitido. O fator anterior, se havia, foi anulado.',
        en: 'Code to enrol a second factor issued. Any earlier factor is void.',
      },
      quote({ pt: 'Identidade conferida', en: 'Identity checked' }, identityCheck),
    ),
});

export const enrolmentCodeRefused = defineEvent<{ cause: Cause }>({
  action: 'second-factor.code-refused',
  outcome: 'FAILED',
  label: { pt: 'Código de cadastro recusado', en: 'Enrolment code refused' },
  sentence: () => ({
    pt: 'Código de cadastro do segundo fator errado, vencido ou já usado.',
    en: 'Wrong, expired or spent enrolment code.',
  }),
});

export const secondFactorEnrolled = defineEvent({
  action: 'second-factor.enrolled',
  label: { pt: 'Segundo fator cadastrado', en: 'Second factor enrolled' },
  sentence: () => ({ pt: 'Segundo fator cadastrado.', en: 'Second factor enrolled.' }),
});

export const secondFactorRemoved = defineEvent({
  action: 'second-factor.removed',
  label: { pt: 'Segundo fator removido', en: 'Second factor removed' },
  sentence: () => ({
    pt: 'Segundo fator removido pelo titular.',
    en: 'Second factor removed by its owner.',
  }),
});

export const backupCodesIssued = defineEvent({
  action: 'second-factor.backup-codes-issued',
  label: { pt: 'Códigos de reserva gerados', en: 'Backup codes issued' },
  sentence: () => ({
    pt: 'Novos códigos de reserva gerados. Os anteriores foram anulados.',
    en: 'New backup codes issued. The earlier ones are void.',
  }),
});

export const secondFactorReset = defineEvent<{ identityCheck: string }>({
  action: 'second-factor.reset',
  label: { pt: 'Segundo fator anulado', en: 'Second factor reset' },
  sentence: ({ identityCheck }) =>
    sentences(
      {
        pt: 'Segundo fator e códigos de reserva anulados.',
        en: 'Second factor and backup codes voided.',
      },
      quote({ pt: 'Identidade conferida', en: 'Identity checked' }, identityCheck),
    ),
});
