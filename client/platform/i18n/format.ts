import { language } from './language.ts';

const day = { day: '2-digit', month: '2-digit', year: 'numeric' } as const;
const minute = { hour: '2-digit', minute: '2-digit' } as const;

function formatter(options: Intl.DateTimeFormatOptions): (instant: string) => string {
  const format = new Intl.DateTimeFormat(language.formats, options);
  return (instant) => format.format(new Date(instant)).replace(', ', ' ');
}

/** An instant in the browser's time zone, such as 30/06/2030 14:05. */
export const formatInstant = formatter({ ...day, ...minute });

/** The same with seconds, for evidence. */
export const formatExactInstant = formatter({ ...day, ...minute, second: '2-digit' });

/** A calendar day (2030-06-30). It never passes through a time zone, which could shift it. */
export function formatDay(isoDay: string): string {
  return isoDay.split('-').reverse().join('/');
}

export function formatNumber(value: number): string {
  return value.toLocaleString(language.formats, { maximumFractionDigits: 1 });
}

export function formatDuration(milliseconds: number): string {
  const unbroken = (value: number, unit: string): string => `${formatNumber(value)}\u00a0${unit}`;
  if (milliseconds < 1000) return unbroken(Math.round(milliseconds), 'ms');
  if (milliseconds < 120_000) return unbroken(milliseconds / 1000, 's');
  if (milliseconds < 7_200_000) return unbroken(milliseconds / 60_000, 'min');
  return unbroken(milliseconds / 3_600_000, 'h');
}
