import type { Generated } from 'kysely';
import type { Day } from '../../platform/common/days.ts';

/** Days with no business: a holiday or a recess. */
export interface Closure {
  /** Null for a national holiday. */
  id: string | null;
  name: string;
  firstDay: Day;
  lastDay: Day;
  /** This unit and those under it. Null means everywhere. */
  unitCode: string | null;
  yearly: boolean;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    closures: Omit<Closure, 'id'> & { id: Generated<string> };
  }
}

/** Pure. A yearly closure may run over the new year, as the recess does. */
export function includesDay({ firstDay, lastDay, yearly }: Closure, day: Day): boolean {
  if (!yearly) return firstDay <= day && day <= lastDay;
  const [from = '', to = '', date = ''] = [firstDay, lastDay, day].map((each) => each.slice(5));
  return from <= to ? from <= date && date <= to : from <= date || date <= to;
}

const holidaysByYear = new Map<number, Closure[]>();

export async function nationalHolidays(year: number): Promise<Closure[]> {
  const holidays = holidaysByYear.get(year) ?? (await workOutHolidays(year));
  holidaysByYear.set(year, holidays);
  return holidays;
}

async function workOutHolidays(year: number): Promise<Closure[]> {
  // It carries every country's calendar, so it is loaded only when needed.
  const { default: Holidays } = await import('date-holidays');
  return new Holidays('BR', { types: ['public'] }).getHolidays(year, 'pt').map(({ name, date }) => {
    const day = date.slice(0, 10);
    return { id: null, name, firstDay: day, lastDay: day, unitCode: null, yearly: false };
  });
}
