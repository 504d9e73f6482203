import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { verbatim, type Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { can, inScope } from '../../platform/permissions/scope.ts';
import { CHARTS, type Chart } from './charts.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Counted ahead by unit and system, so that the home page costs the same at any size. */
    chartCounts: {
      chart: string;
      bar: string;
      unitCode: string | null;
      systemId: string | null;
      value: number;
    };
  }
}

export interface DrawnChart extends Pick<Chart, 'id' | 'title'> {
  bars: { label: Text; value: number }[];
}

const MOST_UNITS = 5;

export async function countForCharts(permit: Permit): Promise<void> {
  for (const { id, things } of CHARTS) {
    await commit(permit, async (change) => {
      await change.db.deleteFrom('chartCounts').where('chart', '=', id).execute();
      await sql`
        insert into chart_counts select ${id}, bar, unit_code, system_id, count(*)
        from (${await things(change)}) things group by bar, unit_code, system_id`.execute(
        change.db,
      );
    });
  }
}

/** The charts of the caller's roles, over their scope. */
export function homeCharts(context: Context): Promise<DrawnChart[]> {
  const { db, actor } = authorizeSelf(context).permit;
  async function draw({ id, title, permission, bars }: Chart): Promise<DrawnChart> {
    const sums = await db
      .selectFrom('chartCounts')
      .select(['bar', sql<number>`sum(value)`.as('total')])
      .where('chart', '=', id)
      .where(inScope(actor, permission, 'unitCode', 'systemId'))
      .groupBy('bar')
      .orderBy('total', 'desc')
      .orderBy('bar')
      .execute();
    const totalOf = (index: number): number =>
      sums.find(({ bar }) => bar === `${index}`)?.total ?? 0;
    return {
      id,
      title,
      bars:
        bars?.map((label, index) => ({ label, value: totalOf(index) })) ??
        sums.slice(0, MOST_UNITS).map(({ bar, total }) => ({ label: verbatim(bar), value: total })),
    };
  }
  return Promise.all(CHARTS.filter(({ permission }) => can(actor, permission)).map(draw));
}
