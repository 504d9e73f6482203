import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { KEPT } from '../accounts/table-rules.ts';
import { rolesOnDeparture } from './on-departure.ts';
import { waitingHelpdesks } from './waiting.ts';

export const feature: Feature = {
  events,
  tables: { roleAssignments: KEPT },
  onDeparture: rolesOnDeparture,
  waitingWork: waitingHelpdesks,
};
