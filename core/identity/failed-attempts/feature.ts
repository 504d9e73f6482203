import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { KEPT, PERSONAL } from '../accounts/table-rules.ts';
import { readBindLog } from './bind-log.ts';
import { forgetOldAttempts } from './record.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'read-bind-log': Task;
    'forget-attempts': Task;
  }
}

export const feature: Feature = {
  tasks: {
    'read-bind-log': {
      lane: 'sync',
      everyMs: 15_000,
      does: {
        pt: 'Ler o registro de entradas do diretório.',
        en: 'Read the directory’s log of binds.',
      },
      run: readBindLog,
    },
    'forget-attempts': { lane: 'routine', everyMs: 3_600_000, run: forgetOldAttempts },
  },
  tables: { failedAttempts: PERSONAL, lastBinds: PERSONAL, bindLogCursor: KEPT },
};
