import {
  dayAt,
  daysBetween,
  endOfDay,
  requirePlausible,
  type Day,
} from '../../platform/common/days.ts';

export interface Timing {
  lastDay: Day;
  effectiveAt: Date;
  immediate: boolean;
  daysLate: number;
}

/** No day means now, a coming day ends at midnight in the unit, and a past one applies at once. */
export function timingOf(lastDay: Day | null, now: Date, timeZone: string): Timing {
  const today = dayAt(now, timeZone);
  const daysPast = daysBetween(lastDay ?? today, today);
  requirePlausible('lastDay', lastDay ?? today, today);
  if (lastDay && daysPast <= 0) {
    return { lastDay, effectiveAt: endOfDay(lastDay, timeZone), immediate: false, daysLate: 0 };
  }
  return { lastDay: lastDay ?? today, effectiveAt: now, immediate: true, daysLate: daysPast };
}
