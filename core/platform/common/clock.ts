import { DateTime, Duration, type DurationLike } from 'luxon';

/** The one source of time, so that a test can move it. */
export interface Clock {
  now(): Date;
}

export const systemClock: Clock = { now: () => new Date() };

/** For an account whose unit Guarita does not know. */
export const BRASILIA = 'America/Sao_Paulo';

export function after(instant: Date, duration: DurationLike): Date {
  return new Date(instant.getTime() + Duration.fromDurationLike(duration).toMillis());
}

export function before(instant: Date, duration: DurationLike): Date {
  return after(instant, Duration.fromDurationLike(duration).negate());
}

/** Such as `30/06/2030 14:05 (UTC-3)`. */
export function formatInstant(instant: Date, zone: string): string {
  return DateTime.fromJSDate(instant, { zone }).toFormat("dd/MM/yyyy HH:mm ('UTC'Z)");
}
