import type { HoldKind } from '../../identity/accounts/account.ts';
import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';
import type { CompromiseReason, HoldProof } from './tables.ts';
import { HOLD_NAMES, PROOFS, REASONS } from './wording.ts';

interface Placement {
  kind: HoldKind;
  reason: CompromiseReason | null;
  note: string | null;
}

function grounds({ reason, note }: Placement): Text {
  return sentences(
    reason && { pt: `Motivo: ${REASONS[reason].pt}.`, en: `Reason: ${REASONS[reason].en}.` },
    quote(NOTE, note),
  );
}

function about(kind: HoldKind, what: Text): Text {
  return { pt: `${HOLD_NAMES[kind].pt}: ${what.pt}`, en: `${HOLD_NAMES[kind].en}: ${what.en}` };
}

export const holdPlaced = defineEvent<Placement>({
  action: 'hold.placed',
  label: { pt: 'Bloqueio registrado', en: 'Hold recorded' },
  sentence: (detail) =>
    sentences(about(detail.kind, { pt: 'registro feito.', en: 'recorded.' }), grounds(detail)),
});

export const holdRepeated = defineEvent<Placement>({
  action: 'hold.repeated',
  label: { pt: 'Bloqueio pedido de novo', en: 'Hold asked for again' },
  sentence: (detail) =>
    sentences(
      about(detail.kind, {
        pt: 'novo pedido para uma conta já bloqueada.',
        en: 'asked for again on an account that has it.',
      }),
      grounds(detail),
    ),
});

export const holdVerified = defineEvent<{ kind: HoldKind; proof: HoldProof }>({
  action: 'hold.verified',
  label: { pt: 'Bloqueio verificado', en: 'Hold verified' },
  sentence: ({ kind, proof }) => about(kind, PROOFS[proof]),
});

export const holdNotEnforced = defineEvent<{ kind: HoldKind; proof?: HoldProof }>({
  action: 'hold.not-enforced',
  outcome: 'FAILED',
  label: { pt: 'Bloqueio sem efeito', en: 'Hold not enforced' },
  sentence: ({ kind, proof = 'BIND_ACCEPTED' }) => about(kind, PROOFS[proof]),
});

export const holdLifted = defineEvent<{ kind: HoldKind }>({
  action: 'hold.lifted-elsewhere',
  outcome: 'FAILED',
  label: { pt: 'Bloqueio retirado por fora', en: 'Hold lifted elsewhere' },
  sentence: ({ kind }) =>
    about(kind, {
      pt: 'alguém reabriu a conta com outra ferramenta, e o Guarita a fecha de novo.',
      en: 'someone reopened the account with another tool, and Guarita shuts it again.',
    }),
});

export const holdReleased = defineEvent<{ kind: HoldKind; note: string | null }>({
  action: 'hold.released',
  label: { pt: 'Bloqueio encerrado', en: 'Hold released' },
  sentence: ({ kind, note }) =>
    sentences(about(kind, { pt: 'chegou ao fim.', en: 'released.' }), quote(NOTE, note)),
});

export const proofWithdrawn = defineEvent<{ kind: HoldKind; remains: Text[] }>({
  action: 'hold.proof-withdrawn',
  outcome: 'FAILED',
  label: { pt: 'Comprovação retirada', en: 'Proof withdrawn' },
  sentence: ({ kind, remains }) =>
    sentences(
      about(kind, {
        pt: 'o diretório passou a mostrar um acesso.',
        en: 'the directory now shows some access.',
      }),
      ...remains,
    ),
});
