import * as events from './events.ts';
import { sql } from 'kysely';
import { KEPT, keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { verifyReplicas } from './replicas.ts';
import { watchHolds } from './watch.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'watch-holds': Task;
    'verify-replicas': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'watch-holds': { lane: 'sync', everyMs: 10_000, run: watchHolds },
    'verify-replicas': {
      lane: 'sync',
      batch: 100,
      does: { pt: 'Conferir o bloqueio em cada réplica.', en: 'Check the hold on each replica.' },
      run: verifyReplicas,
    },
  },
  tables: {
    holdReplicas: KEPT,
    holds: keptWithout(sql`note = null, diagnostic = null, verdict = null`),
  },
};
