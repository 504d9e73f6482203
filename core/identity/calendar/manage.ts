import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { BRASILIA } from '../../platform/common/clock.ts';
import { dayAt, daysBetween, requirePlausible, type Day } from '../../platform/common/days.ts';
import { asId, MAX_NAME_LENGTH, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { requireUnit } from '../units/units.ts';
import { nationalHolidays, type Closure } from './closures.ts';
import { closureAdded, closureDeleted } from './events.ts';

interface ClosureInput {
  name: string;
  firstDay: Day;
  lastDay?: Maybe<Day>;
  unitCode?: Maybe<string>;
  yearly?: Maybe<boolean>;
}

const MAX_DAYS = 60;

export async function listClosures(context: Context, year: number): Promise<Closure[]> {
  const { db } = await authorize(context, 'calendar:read');
  if (year < 2014 || year > 2200)
    throw badInput('year', {
      pt: 'O ano vai de 2014 a 2200.',
      en: 'The year is from 2014 to 2200.',
    });
  const added = await db
    .selectFrom('closures')
    .selectAll()
    .where(
      sql<boolean>`yearly or ${year} between extract(year from first_day) and extract(year from last_day)`,
    )
    .execute();
  const closures = [...(await nationalHolidays(year)), ...added];
  return closures.sort((a, b) => a.firstDay.slice(5).localeCompare(b.firstDay.slice(5)));
}

export async function addClosure(context: Context, input: ClosureInput): Promise<Closure> {
  return commit(await authorize(context, 'calendar:manage'), async (change) => {
    const { firstDay } = input;
    requirePlausible('firstDay', firstDay, dayAt(change.now, BRASILIA));
    const lastDay = input.lastDay ?? firstDay;
    if (lastDay < firstDay || daysBetween(firstDay, lastDay) >= MAX_DAYS) {
      throw badInput('lastDay', {
        pt: `O último dia não pode vir antes do primeiro, e o período vai até ${MAX_DAYS} dias.`,
        en: `The last day cannot come before the first, and the period is up to ${MAX_DAYS} days.`,
      });
    }
    const name = requiredText('name', input.name, MAX_NAME_LENGTH);
    const unitCode = input.unitCode
      ? (await requireUnit(change, 'unitCode', input.unitCode)).code
      : null;
    const closure = await change.db
      .insertInto('closures')
      .values({ name, firstDay, lastDay, unitCode, yearly: input.yearly ?? false })
      .returningAll()
      .executeTakeFirstOrThrow();
    change.audit(closureAdded, { unitCode }, closure);
    return closure;
  });
}

export async function deleteClosure(context: Context, id: string): Promise<Closure> {
  return commit(await authorize(context, 'calendar:manage'), async (change) => {
    const closure = await change.db
      .deleteFrom('closures')
      .where('id', '=', asId(id))
      .returningAll()
      .executeTakeFirst();
    if (!closure)
      throw notFound({
        pt: 'Este dia não está no calendário.',
        en: 'This day is not in the calendar.',
      });
    change.audit(closureDeleted, { unitCode: closure.unitCode }, closure);
    return closure;
  });
}
