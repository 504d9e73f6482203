import {
  dayAt,
  daysBetween,
  endOfDay,
  formatDay,
  requirePlausible,
  type Day,
} from '../../platform/common/days.ts';
import { badInput } from '../../platform/common/refusal.ts';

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

/** For the last day of someone who is to go on working. */
export function requireNotPast(day: Day, now: Date, timeZone: string): void {
  if (day >= dayAt(now, timeZone)) return;
  throw badInput('lastDay', {
    pt: `O dia ${formatDay(day)} já passou. Se a pessoa saiu, comunique o desligamento.`,
    en: `${formatDay(day)} has passed. If the person has left, give notice of departure.`,
  });
}
