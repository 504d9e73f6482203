import * as events from './events.ts';
import { sql } from 'kysely';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { recordLapsedSubstitutions } from './end.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'end-substitutions': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'end-substitutions': { lane: 'routine', everyMs: 15_000, run: recordLapsedSubstitutions },
  },
  tables: {
    substitutions: {
      onErasure: ({ db }, { id }) =>
        sql`update substitutions set note = null where ${id} in (holder_id, substitute_id)`.execute(
          db,
        ),
      onRestore: 'keep',
    },
  },
};
