import { KEPT } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { measureCompliance } from './measure.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'measure-compliance': Task;
  }
}

export const feature: Feature = {
  tasks: {
    'measure-compliance': { lane: 'reports', everyMs: 3_600_000, run: measureCompliance },
  },
  tables: { complianceResults: KEPT },
};
