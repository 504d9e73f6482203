import { DateTime } from 'luxon';
import { badInput } from './refusal.ts';

/** A calendar day, such as `2030-06-30`. Days compare as text. */
export type Day = string;

const utc = (day: Day): DateTime => DateTime.fromISO(day, { zone: 'utc' });
const toDay = (time: DateTime): Day => time.toFormat('yyyy-MM-dd');

export function dayAt(instant: Date, zone: string): Day {
  return toDay(DateTime.fromJSDate(instant, { zone }));
}

export function addDays(day: Day, days: number): Day {
  return toDay(utc(day).plus({ days }));
}

export function daysBetween(from: Day, to: Day): number {
  return utc(to).diff(utc(from), 'days').days;
}

/** The first instant of the next day in `zone`. */
export function endOfDay(day: Day, zone: string): Date {
  return DateTime.fromISO(addDays(day, 1), { zone }).toJSDate();
}

/** Further than this from today, either way, a date is a typing mistake. */
const MAX_DAYS = 3660;

export function requirePlausible(field: string, day: Day, today: Day): void {
  if (Math.abs(daysBetween(day, today)) <= MAX_DAYS) return;
  throw badInput(field, {
    pt: `${formatDay(day)} fica a mais de dez anos de hoje. Confira o ano.`,
    en: `${formatDay(day)} is more than ten years from today. Check the year.`,
  });
}

/** dd/mm/aaaa. */
export function formatDay(day: Day): string {
  return day.split('-').reverse().join('/');
}
