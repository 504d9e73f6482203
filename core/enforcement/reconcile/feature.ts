import * as events from './events.ts';
import { KEPT, PERSONAL } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { reconcile } from './reconcile.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'reconcile-at-once': Task;
    reconcile: Task;
    'reconcile-many': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'reconcile-at-once': { lane: 'emergency', onAccount: true, run: reconcile },
    'reconcile-many': { lane: 'bulk', onAccount: true, batch: 500, run: reconcile },
    reconcile: { lane: 'routine', onAccount: true, batch: 100, run: reconcile },
  },
  tables: { entryOrders: KEPT, gates: PERSONAL, groupOrders: KEPT },
};
