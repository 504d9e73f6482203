import * as events from './events.ts';
import { sql } from 'kysely';
import { KEPT, keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { settleReview } from './close.ts';
import { waitingReviews } from './waiting.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'settle-review': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'settle-review': { lane: 'routine', run: eachSubject(settleReview) },
  },
  tables: { reviews: KEPT, reviewItems: keptWithout(sql`note = null`) },
  waitingWork: waitingReviews,
};
