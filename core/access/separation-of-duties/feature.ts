import * as events from './events.ts';
import { sql } from 'kysely';
import { KEPT, keptWithout } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';

export const feature: Feature = {
  events,
  tables: { dutyConflicts: KEPT, dutyExceptions: keptWithout(sql`reason = ''`) },
};
