import * as events from './events.ts';
import { sql } from 'kysely';
import { keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { enforcedAmong, recordEnforcement } from './enforcement.ts';
import { endAccess } from './last-day.ts';
import { recordReturnedGroups } from './returned.ts';
import { startAccess } from './schedule.ts';
import { finalizeUnconfirmed } from './settle.ts';
import { waitingDepartures } from './waiting.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'start-access': Task;
    'end-access': Task;
    'finalize-departure': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'start-access': { lane: 'routine', batch: 100, run: startAccess },
    'end-access': { lane: 'routine', batch: 100, run: endAccess },
    'finalize-departure': { lane: 'routine', batch: 100, run: finalizeUnconfirmed },
  },
  tables: {
    departures: keptWithout(
      sql`note = null, settlement_note = null, amendment_note = null, ended = '{}', returned = null`,
    ),
  },
  departureReceipts: {
    enforcedAmong,
    record: recordEnforcement,
    recordClosed: recordReturnedGroups,
  },
  waitingWork: waitingDepartures,
};
