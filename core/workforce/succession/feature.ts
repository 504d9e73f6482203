import * as events from './events.ts';
import { sql } from 'kysely';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { catchUpGroups } from './groups.ts';
import { searchAndSettle, settleOrPostpone } from './settle.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'settle-succession': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'settle-succession': {
      lane: 'routine',
      batch: 100,
      does: {
        pt: 'Conferir o que houve com uma entrada que sumiu.',
        en: 'Check what became of an entry that is gone.',
      },
      run: searchAndSettle,
    },
  },
  tables: {
    successions: {
      onErasure: ({ db }, { id }) =>
        sql`delete from successions where ${id} in (former_id, account_id)`.execute(db),
      onRestore: 'keep',
    },
  },
  settleSuccession: settleOrPostpone,
  onGroupSuccession: catchUpGroups,
};
