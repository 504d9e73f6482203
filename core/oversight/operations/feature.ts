import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';

export const feature: Feature = {
  events,
  tables: { workerBeats: { onErasure: 'keep', onRestore: 'delete' } },
};
