import * as events from './events.ts';
import type { Feature } from '../feature.ts';
import type { Task } from '../tasks/kinds.ts';
import { signTrail } from './checkpoints.ts';

declare module '../tasks/kinds.ts' {
  interface Tasks {
    'sign-trail': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'sign-trail': {
      lane: 'reports',
      everyMs: 300_000,
      does: { pt: 'Conferir e assinar a auditoria.', en: 'Verify and sign the audit trail.' },
      run: signTrail,
    },
  },
};
