import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';

export const feature: Feature = {
  events,
  tables: { secondFactors: { onErasure: 'delete', onRestore: 'keep-if-same-password' } },
};
