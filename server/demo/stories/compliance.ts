import { sql } from 'kysely';
import { countForCharts } from '../../../core/oversight/charts/counts.ts';
import { measureCompliance } from '../../../core/oversight/compliance/measure.ts';
import { commit } from '../../../core/platform/commit.ts';
import { after } from '../../../core/platform/common/clock.ts';
import type { Services } from '../../../core/platform/context.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';

/** Measures the demo, and gives it a fictitious past month in which the offenders were more. */
export async function seedCompliance(services: Services): Promise<void> {
  await measureCompliance(services);
  await countForCharts(asSystem(services));
  await sql`
    insert into compliance_results
    select day - ago, check_id, state, found, round(offenders * (1 + ago / 40.0)), '[]',
      measured_at - ago * interval '24 hours'
    from compliance_results, generate_series(1, 29) ago on conflict do nothing`.execute(
    services.db,
  );
  // Measure again shortly, once the workers have applied the other stories' changes.
  await commit(asSystem(services), async (change) => {
    change.schedule('measure-compliance', '', after(change.now, { seconds: 12 }));
    change.schedule('count-for-charts', '', after(change.now, { seconds: 12 }));
  });
}
