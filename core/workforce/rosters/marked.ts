import { formatDay, type Day } from '../../platform/common/days.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Judge } from './judge.ts';
import { NOTES } from './notes.ts';
import type { RosterRow } from './reading/reading.ts';
import { shown } from './reading/wording.ts';
import type { Finding, RosterPurpose } from './tables.ts';

const CANNOT_ARRIVE: Text = {
  pt: 'Quem saiu não é uma chegada.',
  en: 'Someone who has left is not an arrival.',
};
const NOT_LEAVING: Text = {
  pt: 'Isso contradiz uma lista de saídas. Se a pessoa sai, informe o último dia.',
  en: 'That contradicts a list of departures. If the person is leaving, give their last day.',
};
const termToCome = (day: Day): Text => ({
  pt: `Mas a data da linha, ${formatDay(day)}, é um término que ainda não chegou. Troque-a pelo dia em que a pessoa saiu.`,
  en: `But the row’s date, ${formatDay(day)}, is an end of term that is still to come. Replace it with the day on which the person left.`,
});
const unread = (cell: string): Text => ({
  pt: `A linha não tem último dia, mas menciona uma data: ${shown(cell)}. Para que a saída não seja imediata por engano, escreva o dia na coluna do último dia.`,
  en: `The row has no last day, but mentions a date: ${shown(cell)}. So that the departure is not immediate by mistake, write the day in the column of the last day.`,
});

/** Judges a row in the light of what the sheet marks it as, and of any date in it that was not read. */
export function judgeMarked(
  judge: Judge,
  purpose: RosterPurpose,
  row: RosterRow,
  today: Day,
): Finding {
  const { mark, lastDay, unreadDate } = row;
  const finding = judge(mark?.gone ? 'DEPARTURES' : purpose, row);
  const problem = (...notes: Text[]): Finding => ({
    ...finding,
    outcome: 'PROBLEM',
    previousLastDay: null,
    note: sentences(...notes),
  });

  if (mark?.gone && purpose === 'ARRIVALS') return problem(mark.why, CANNOT_ARRIVE);
  if (
    mark?.gone &&
    mark.hasTerm &&
    lastDay &&
    lastDay > today &&
    purpose === 'CURRENT_STAFF' &&
    finding.note !== NOTES.alreadyLeft &&
    finding.outcome !== 'PROBLEM'
  ) {
    return problem(mark.why, termToCome(lastDay));
  }
  if (finding.outcome === 'LEFT' && !lastDay) {
    if (unreadDate) return problem(unread(unreadDate));
    if (mark && !mark.gone) return problem(mark.why, NOT_LEAVING);
  }
  return mark?.gone ? { ...finding, note: sentences(mark.why, finding.note) } : finding;
}
