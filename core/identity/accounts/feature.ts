import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { eraseIdentity } from './erase.ts';
import { KEPT, PERSONAL } from './table-rules.ts';

export const feature: Feature = {
  events,
  tables: {
    formerNames: PERSONAL,
    retiredLogins: KEPT,
    accounts: { onErasure: eraseIdentity, onRestore: 'keep' },
  },
};
