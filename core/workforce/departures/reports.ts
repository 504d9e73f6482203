import { sql } from 'kysely';
import { matching } from '../../identity/accounts/search.ts';
import { before } from '../../platform/common/clock.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { inScope, underUnit } from '../../platform/permissions/scope.ts';
import { departuresById } from './departure.ts';
import type { Departure, DepartureState } from './tables.ts';

export interface UnitTimes {
  unitCode: string | null;
  departures: number;
  late: number;
  meanDaysToNotice: number;
  maxDaysToNotice: number;
  medianMsToEnforce: number | null;
  maxMsToEnforce: number | null;
}

const PROTOCOL = /^\s*\d{4}\/(\d{1,12})\s*$/;
const MAX_DAYS = 3660;

export async function getDeparture(context: Context, id: string): Promise<Departure | null> {
  await authorize(context, 'departure:read');
  const [departure = null] = (await departuresById(context, [id])).values();
  if (departure) await authorize(context, 'departure:read', departure);
  return departure;
}

export async function listDepartures(
  context: Context,
  request: ListRequest<{ q: string; state: DepartureState; unitCode: string; late: boolean }>,
): Promise<Page<Departure>> {
  const { db, actor } = await authorize(context, 'departure:read');
  const { q, state, unitCode, late } = request.filter ?? {};
  const sort = request.sort ?? { field: 'notifiedAt', order: 'DESC' };
  let query = db
    .selectFrom('departures')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('departures')
    .where(inScope(actor, 'departure:read', 'departures.unitCode'))
    .where(underUnit(unitCode, 'departures.unitCode'))
    .orderBy(...ordering(sort, { notifiedAt: 'serial', effectiveAt: 'effectiveAt' }))
    .orderBy('serial');
  const serial = PROTOCOL.exec(q ?? '')?.[1];
  query = serial ? query.where('serial', '=', Number(serial)) : query.where(matching(q));
  if (state) query = query.where('state', '=', state);
  if (late) query = query.where('daysLate', '>', 0);
  return pageOf(db, query, request);
}

/** How long each unit takes to give notice, and how long Guarita takes to enforce it. */
export async function departureTimes(
  context: Context,
  period: Maybe<number>,
): Promise<UnitTimes[]> {
  const { db, actor, clock } = await authorize(context, 'departure:read');
  const days = period ?? 365;
  if (days < 1 || days > MAX_DAYS) {
    throw badInput('days', {
      pt: `O período vai de 1 a ${MAX_DAYS} dias.`,
      en: `The period is from 1 to ${MAX_DAYS} days.`,
    });
  }
  const ms = sql`extract(epoch from enforced_at - effective_at)::float * 1000`;
  const { rows } = await sql<UnitTimes>`
    select unit_code, count(*) departures, count(*) filter (where days_late > 0) late,
      avg(days_late)::float mean_days_to_notice, max(days_late) max_days_to_notice,
      percentile_cont(0.5) within group (order by ${ms}) median_ms_to_enforce, max(${ms}) max_ms_to_enforce
    from departures
    where state in ('IN_EFFECT', 'FINAL') and effective_at >= ${before(clock.now(), { days })}
      and ${inScope(actor, 'departure:read', 'unitCode')}
    group by unit_code order by mean_days_to_notice desc, unit_code`.execute(db);
  return rows;
}
