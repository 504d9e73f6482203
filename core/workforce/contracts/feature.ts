import * as events from './events.ts';
import { KEPT } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { activationRule } from './activation.ts';
import { engagementOnDeparture } from './on-departure.ts';
import { remindOfLastDays } from './reminders.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'remind-last-days': Task;
  }
}

export const feature: Feature = {
  codeRules: { activation: activationRule },
  events,
  tasks: {
    'remind-last-days': { lane: 'routine', everyMs: 3_600_000, run: remindOfLastDays },
  },
  tables: { contracts: KEPT, engagements: KEPT },
  onDeparture: engagementOnDeparture,
};
