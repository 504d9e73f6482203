import * as events from './events.ts';
import { sql } from 'kysely';
import { keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { findDrift } from './find.ts';
import { recheckDrift } from './recheck.ts';
import { waitingFindings } from './waiting.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'find-drift': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'find-drift': { lane: 'sync', everyMs: 300_000, run: findDrift },
  },
  tables: {
    driftFindings: keptWithout(sql`note = null, endorsement = null`),
  },
  afterGroupChanges: recheckDrift,
  waitingWork: waitingFindings,
};
