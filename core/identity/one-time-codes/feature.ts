import type { Feature } from '../../platform/feature.ts';

export const feature: Feature = {
  tables: { oneTimeCodes: { onErasure: 'delete', onRestore: 'delete' } },
};
