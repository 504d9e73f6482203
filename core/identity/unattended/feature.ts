import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { PERSONAL } from '../accounts/table-rules.ts';
import { tellUnattended } from './tell.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'tell-unattended': Task;
  }
}

export const feature: Feature = {
  tasks: { 'tell-unattended': { lane: 'routine', everyMs: 300_000, run: tellUnattended } },
  tables: { unattendedNotices: PERSONAL },
};
