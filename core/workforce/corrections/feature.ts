import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { writeCorrection } from './write.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'write-correction': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'write-correction': { lane: 'routine', onAccount: true, run: eachSubject(writeCorrection) },
  },
};
