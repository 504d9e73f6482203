import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';

export interface Move {
  from: string;
  to: string;
  note: string | null;
}

const about =
  (what: Text) =>
  ({ from, to, note }: Move): Text =>
    sentences(
      {
        pt: `Transferência de ${from} para ${to} ${what.pt}.`,
        en: `Transfer from ${from} to ${to} ${what.en}.`,
      },
      quote(NOTE, note),
    );

export const transferRequested = defineEvent<Move>({
  action: 'transfer.requested',
  label: { pt: 'Transferência pedida', en: 'Transfer requested' },
  sentence: about({ pt: 'pedida', en: 'requested' }),
});

export const transferAccepted = defineEvent<Move>({
  action: 'transfer.accepted',
  label: { pt: 'Transferência aceita', en: 'Transfer accepted' },
  sentence: about({ pt: 'aceita', en: 'accepted' }),
});

export const transferDeclined = defineEvent<Move>({
  action: 'transfer.declined',
  label: { pt: 'Transferência não realizada', en: 'Transfer declined' },
  sentence: about({ pt: 'não realizada', en: 'declined' }),
});
