import * as events from './events.ts';
import { KEPT, PERSONAL } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { responsibilitiesOnDeparture } from './on-departure.ts';
import { remindOfRotations } from './reminders.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'remind-rotations': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'remind-rotations': { lane: 'routine', everyMs: 3_600_000, run: remindOfRotations },
  },
  tables: { technicalAccounts: KEPT, equipmentBinds: PERSONAL },
  onDeparture: responsibilitiesOnDeparture,
};
