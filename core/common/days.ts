import { DateTime } from 'luxon';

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

/** dd/mm/aaaa. */
export function formatDay(day: Day): string {
  return day.split('-').reverse().join('/');
}
