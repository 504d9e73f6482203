import {
  addDays,
  dayAt,
  daysBetween,
  endOfDay,
  formatDay,
  type Day,
} from '../../platform/common/days.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Substitution } from './tables.ts';

export type Period = Pick<Substitution, 'firstDay' | 'lastDay' | 'startsAt' | 'endsAt'>;

/** A longer absence calls for a role of one's own, which an admin grants. */
const MAX_DAYS = 90;
const MAX_DAYS_AHEAD = 180;

/** Whole calendar days in `zone`, both included. */
export function validPeriod(firstDay: Day, lastDay: Day, now: Date, zone: string): Period {
  const today = dayAt(now, zone);
  const latestStart = addDays(today, MAX_DAYS_AHEAD);
  if (firstDay < today || firstDay > latestStart) {
    throw badInput('firstDay', {
      pt: `O primeiro dia deve ser de hoje a ${formatDay(latestStart)}.`,
      en: `The first day must be from today to ${formatDay(latestStart)}.`,
    });
  }
  if (lastDay < firstDay) {
    throw badInput('lastDay', {
      pt: 'O último dia não pode ser antes do primeiro.',
      en: 'The last day cannot be before the first.',
    });
  }
  if (daysBetween(firstDay, lastDay) >= MAX_DAYS) {
    const latest = formatDay(addDays(firstDay, MAX_DAYS - 1));
    throw badInput('lastDay', {
      pt: `Uma substituição dura no máximo ${MAX_DAYS} dias: até ${latest}.`,
      en: `A substitution lasts ${MAX_DAYS} days at most: until ${latest}.`,
    });
  }
  const startsAt = endOfDay(addDays(firstDay, -1), zone);
  return { firstDay, lastDay, startsAt, endsAt: endOfDay(lastDay, zone) };
}
