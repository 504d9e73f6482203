import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { KEPT } from '../accounts/table-rules.ts';
import { forgetIdempotencyKeys } from './idempotency.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    'forget-keys': Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    'forget-keys': { lane: 'routine', everyMs: 3_600_000, run: forgetIdempotencyKeys },
  },
  tables: {
    apiTokens: {
      onErasure: 'keep',
      onRestore: ({ db, now }) =>
        db
          .updateTable('apiTokens')
          .set({ revokedAt: now })
          .where('revokedAt', 'is', null)
          .execute(),
    },
    idempotencyKeys: KEPT,
  },
};
