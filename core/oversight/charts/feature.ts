import { KEPT } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { countForCharts } from './counts.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'count-for-charts': Task;
  }
}

export const feature: Feature = {
  tasks: {
    'count-for-charts': { lane: 'reports', everyMs: 300_000, run: countForCharts },
  },
  tables: { chartCounts: KEPT },
};
