import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { chaseRequest } from './chase.ts';
import { eraseFromRequests } from './erase.ts';
import { requestsOnDeparture } from './on-departure.ts';
import { waitingRequests } from './waiting.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'chase-request': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'chase-request': { lane: 'routine', batch: 20, run: eachSubject(chaseRequest) },
  },
  tables: { accessRequests: { onErasure: eraseFromRequests, onRestore: 'keep' } },
  onDeparture: requestsOnDeparture,
  waitingWork: waitingRequests,
};
