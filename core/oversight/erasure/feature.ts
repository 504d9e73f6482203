import * as events from './events.ts';
import { KEPT } from '../../identity/accounts/table-rules.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Feature } from '../../platform/feature.ts';
import { addressesOf } from '../../platform/mail/outbox.ts';
import type { Task } from '../../platform/tasks/kinds.ts';
import { eachSubject } from '../../platform/tasks/run.ts';
import { eraseAccount } from './erase.ts';

declare module '../../platform/tasks/kinds.ts' {
  interface Tasks {
    erase: Task;
  }
}

export const feature: Feature = {
  events,
  tasks: {
    erase: {
      lane: 'routine',
      onAccount: true,
      does: {
        pt: 'Apagar a entrada e os dados pessoais.',
        en: 'Delete the entry and the personal data.',
      },
      run: eachSubject(eraseAccount),
    },
  },
  // The platform's tables, since the platform knows nothing of erasure. `eraseEvents` sees to the trail.
  tables: {
    auditEvents: KEPT,
    auditHead: KEPT,
    auditQueue: KEPT,
    auditCheckpoints: KEPT,
    switches: KEPT,
    outbox: {
      onErasure: ({ db }, account) =>
        db
          .deleteFrom('outbox')
          .where('recipient', '=', anyOf(addressesOf(account)))
          .execute(),
      onRestore: 'keep',
    },
    tasks: KEPT,
  },
};
