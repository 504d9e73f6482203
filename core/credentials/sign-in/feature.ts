import * as events from './events.ts';
import { PERSONAL } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { forgetExpiredLogins } from './sessions.ts';
import { unlockInDirectory } from './unlock.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    unlock: Task;
    'forget-logins': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    unlock: {
      lane: 'emergency',
      onAccount: true,
      does: { pt: 'Destravar a conta.', en: 'End the lockout.' },
      run: eachSubject(unlockInDirectory),
    },
    'forget-logins': { lane: 'routine', everyMs: 3_600_000, run: forgetExpiredLogins },
  },
  tables: { lockouts: PERSONAL, sessions: { onErasure: 'delete', onRestore: 'delete' } },
};
