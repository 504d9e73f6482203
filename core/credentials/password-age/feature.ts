import * as events from './events.ts';
import { PERSONAL } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { requireChangeInDirectory } from './mark.ts';
import { agePasswords } from './round.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'age-passwords': Task;
    'require-change': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'age-passwords': { lane: 'routine', everyMs: 3_600_000, run: agePasswords },
    'require-change': {
      lane: 'routine',
      onAccount: true,
      batch: 50,
      does: { pt: 'Marcar a troca obrigatória da senha.', en: 'Mark the password for a change.' },
      run: eachSubject(requireChangeInDirectory),
    },
  },
  tables: { passwordStates: PERSONAL },
};
