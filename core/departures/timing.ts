import { dayAt, daysBetween, endOfDay, formatDay, type Day } from '../common/days.ts';
import { badInput } from '../common/refusal.ts';

export interface Timing {
  lastDay: Day;
  effectiveAt: Date;
  immediate: boolean;
  daysLate: number;
}

/** Further than this, either way, a date is a typing mistake. */
const MAX_DAYS = 3660;

/** No day means now, a coming day ends at midnight in the unit, and a past one applies at once. */
export function timingOf(lastDay: Day | null, now: Date, timeZone: string): Timing {
  const today = dayAt(now, timeZone);
  const daysPast = daysBetween(lastDay ?? today, today);
  if (lastDay && Math.abs(daysPast) > MAX_DAYS) {
    throw badInput('lastDay', {
      pt: `${formatDay(lastDay)} fica a mais de dez anos de hoje. Confira o ano.`,
      en: `${formatDay(lastDay)} is more than ten years from today. Check the year.`,
    });
  }
  if (lastDay && daysPast <= 0) {
    return { lastDay, effectiveAt: endOfDay(lastDay, timeZone), immediate: false, daysLate: 0 };
  }
  return { lastDay: lastDay ?? today, effectiveAt: now, immediate: true, daysLate: daysPast };
}
