import * as events from './events.ts';
import { sql } from 'kysely';
import { KEPT } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { forgetPreviews } from './preview.ts';
import { runChunk } from './run.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'run-roster': Task;
    'forget-preview': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'run-roster': { lane: 'routine', run: eachSubject(runChunk) },
    'forget-preview': { lane: 'routine', batch: 100, run: forgetPreviews },
  },
  tables: {
    rosters: KEPT,
    rosterFiles: KEPT,
    rosterAnswers: KEPT,
    rosterRows: {
      onErasure: ({ db }, { id, cpf }) =>
        sql`
          update roster_rows set name = null, sheet_name = null, cpf = null, note = null, result_note = null
          where account_id = ${id} or cpf = ${cpf}`.execute(db),
      onRestore: 'keep',
    },
  },
};
