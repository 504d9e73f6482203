import { defineEvent } from '../../platform/audit/event.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';

interface Notice {
  protocol: string;
  note: string | null;
}

function about({ protocol, note }: Notice, what: Text): Text {
  const sentence = {
    pt: `Desligamento ${protocol} ${what.pt}.`,
    en: `Departure ${protocol} ${what.en}.`,
  };
  return sentences(sentence, quote(NOTE, note));
}

export const departureNotified = defineEvent<
  Notice & { lastDay: Day; daysLate: number; processNumber: string | null }
>({
  action: 'departure.notified',
  label: { pt: 'Desligamento comunicado', en: 'Departure notified' },
  sentence: ({ lastDay, daysLate, processNumber, ...notice }) =>
    sentences(
      about(notice, {
        pt: `comunicado: último dia ${formatDay(lastDay)}`,
        en: `notified: last day ${formatDay(lastDay)}`,
      }),
      daysLate > 0 && { pt: `Dias de atraso: ${daysLate}.`, en: `Days late: ${daysLate}.` },
      processNumber && { pt: `Processo ${processNumber}.`, en: `Process ${processNumber}.` },
    ),
});

export const departureChanged = defineEvent<Notice & { from: Day; to: Day }>({
  action: 'departure.changed',
  label: { pt: 'Desligamento alterado', en: 'Departure changed' },
  sentence: ({ from, to, ...notice }) =>
    about(notice, {
      pt: `alterado: último dia de ${formatDay(from)} para ${formatDay(to)}`,
      en: `changed: last day from ${formatDay(from)} to ${formatDay(to)}`,
    }),
});

export const departureWithdrawn = defineEvent<Notice>({
  action: 'departure.withdrawn',
  label: { pt: 'Desligamento retirado', en: 'Departure withdrawn' },
  sentence: (notice) =>
    about(notice, { pt: 'retirado antes de valer', en: 'withdrawn before it took effect' }),
});

export const departureConfirmed = defineEvent<Notice>({
  action: 'departure.confirmed',
  label: { pt: 'Cancelamento definitivo', en: 'Cancellation final' },
  sentence: (notice) =>
    about(notice, {
      pt: 'confirmado: o cancelamento é definitivo',
      en: 'confirmed: the cancellation is final',
    }),
});

export const departureReversed = defineEvent<Notice>({
  action: 'departure.reversed',
  label: { pt: 'Desligamento revertido', en: 'Departure reversed' },
  sentence: (notice) => about(notice, { pt: 'revertido', en: 'reversed' }),
});

export const departureRepeated = defineEvent<Notice>({
  action: 'departure.repeated',
  label: { pt: 'Desligamento reiterado', en: 'Departure repeated' },
  sentence: (notice) =>
    about(notice, {
      pt: 'reiterado, com o mesmo último dia',
      en: 'repeated, with the same last day',
    }),
});
