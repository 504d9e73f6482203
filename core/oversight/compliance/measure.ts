import { sql, type JSONColumnType } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { BRASILIA } from '../../platform/common/clock.ts';
import { dayAt, type Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Inspection } from '../../platform/directory/inspection.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Check, CheckState, UnitCount } from './check.ts';
import { CHECKS } from './checks.ts';
import { DIRECTORY_CHECKS } from './directory-checks.ts';

export interface Result {
  state: CheckState;
  found: Text;
  offenders: number;
  byUnit: UnitCount[];
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Each day keeps its last measurement, for the trend. */
    complianceResults: Pick<Result, 'state' | 'offenders'> & {
      day: Day;
      checkId: string;
      found: JSONColumnType<Text>;
      byUnit: JSONColumnType<UnitCount[]>;
      measuredAt: Date;
    };
  }
}

export const unmeasured = (found: Text): Result => ({
  state: 'NOT_MEASURABLE',
  found,
  offenders: 0,
  byUnit: [],
});

async function measure(services: Services, check: Check, inspection: Inspection): Promise<Result> {
  const listed = await check.offenders?.(services);
  const grouped =
    listed &&
    (await sql<UnitCount>`select unit_code, count(*) from (${listed}) offenders
      group by 1 order by 2 desc, 1`.execute(services.db));
  const total = (units: UnitCount[]): number => units.reduce((sum, { count }) => sum + count, 0);
  const rows = grouped?.rows ?? [];
  const judgement = await check.judge({ ...inspection, services, offenders: total(rows) });
  const { state, found, byUnit = rows } = judgement;
  return { state, found, byUnit, offenders: total(byUnit) };
}

export async function measureCompliance(services: Services): Promise<void> {
  const { db, clock, directory } = services;
  const inspection = await directory.inspect();
  const isSynced = await db.selectFrom('syncCursor').select('syncedAt').executeTakeFirst();
  const notRead = {
    pt: 'O diretório ainda não foi lido.',
    en: 'The directory has not been read yet.',
  };
  const measuredAt = clock.now();
  const rows = [];
  for (const check of CHECKS) {
    // Before the first sync the mirror is empty, and finding no offender would look like
    // compliance.
    const canTell = isSynced || DIRECTORY_CHECKS.some(({ id }) => id === check.id);
    const result = canTell ? await measure(services, check, inspection) : unmeasured(notRead);
    rows.push({ ...result, checkId: check.id, day: dayAt(measuredAt, BRASILIA), measuredAt });
  }
  await sql`
    insert into compliance_results select * from ${recordSet('complianceResults', rows)}
    on conflict (day, check_id) do update set (state, found, offenders, by_unit, measured_at) =
      (excluded.state, excluded.found, excluded.offenders, excluded.by_unit, excluded.measured_at)
    where compliance_results.measured_at <= excluded.measured_at`.execute(db);
}

/** The workers measure every hour. This has them do it now. */
export async function requestMeasurement(context: Context): Promise<void> {
  const permit = await authorize(context, 'compliance:read');
  await commit(permit, async (change) => change.schedule('measure-compliance', ''));
}
