import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { KEPT, PERSONAL } from '../accounts/table-rules.ts';
import { syncAll, syncChanges } from './read-directory.ts';
import { startScheduledSync } from './runs.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'sync-changes': Task;
    'sync-all': Task;
    'start-sync': Task;
  }
}

const READ = { pt: 'Ler o diretório.', en: 'Read the directory.' };

export const feature: Feature = {
  events,
  tasks: {
    'sync-changes': { lane: 'sync', everyMs: 15_000, does: READ, run: syncChanges },
    'sync-all': { lane: 'sync', does: READ, run: syncAll },
    'start-sync': { lane: 'sync', everyMs: 3_600_000, run: startScheduledSync },
  },
  tables: {
    oddities: PERSONAL,
    syncRuns: KEPT,
    syncCursor: { onErasure: 'keep', onRestore: 'delete' },
  },
};
