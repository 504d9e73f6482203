import * as events from './events.ts';
import { sql } from 'kysely';
import { keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { grantsOnDeparture } from './on-departure.ts';
import { settleGrants } from './settle.ts';
import { mailAnyway, mailSettled, resumeTelling } from './tell-revoked.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'settle-grants': Task;
    'tell-revoked': Task;
    'tell-revoked-anyway': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'settle-grants': { lane: 'routine', batch: 100, yields: true, run: settleGrants },
    'tell-revoked': { lane: 'routine', batch: 100, run: mailSettled },
    'tell-revoked-anyway': { lane: 'routine', batch: 100, run: mailAnyway },
  },
  tables: { grants: keptWithout(sql`justification = null, end_note = null`) },
  onDeparture: grantsOnDeparture,
  afterGroupChanges: resumeTelling,
  onUnitChange(change, accountIds) {
    for (const id of accountIds) change.schedule('settle-grants', id);
  },
};
