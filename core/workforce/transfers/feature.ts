import * as events from './events.ts';
import { sql } from 'kysely';
import { keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import { transferOnDeparture } from './on-departure.ts';
import { waitingTransfers } from './waiting.ts';

export const feature: Feature = {
  events,
  tables: { transfers: keptWithout(sql`note = null, decision_note = null`) },
  onDeparture: transferOnDeparture,
  waitingWork: waitingTransfers,
};
