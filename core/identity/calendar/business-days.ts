import { sql } from 'kysely';
import { DateTime } from 'luxon';
import { addDays, dayAt, endOfDay, type Day } from '../../platform/common/days.ts';
import type { Services } from '../../platform/context.ts';
import { includesDay, nationalHolidays, type Closure } from './closures.ts';

/** A calendar that closes every day would otherwise never give an answer. */
const MAX_DAYS = 366;

/** Pure: the day on which `count` whole business days after `day` are complete. */
export function afterBusinessDays(day: Day, count: number, closures: Closure[]): Day {
  let [current, left] = [day, count];
  for (let passed = 0; left > 0 && passed < MAX_DAYS; passed++) {
    current = addDays(current, 1);
    const isWeekday = DateTime.fromISO(current).weekday <= 5;
    if (isWeekday && !closures.some((closure) => includesDay(closure, current))) left--;
  }
  return current;
}

/** The end of the `count`th business day after the day of `from`, by a unit's zone and calendar. */
export async function businessDeadline(
  { db }: Services,
  { unitCode, timeZone }: { unitCode: string | null; timeZone: string },
  from: Date,
  count: number,
): Promise<Date> {
  const day = dayAt(from, timeZone);
  const year = Number(day.slice(0, 4));
  const { rows } = await sql<Closure>`
    select * from closures where unit_code is null or ${unitCode} = any(units_under(unit_code))`.execute(
    db,
  );
  const closures = [
    ...rows,
    ...(await nationalHolidays(year)),
    ...(await nationalHolidays(year + 1)),
  ];
  return endOfDay(afterBusinessDays(day, count, closures), timeZone);
}
