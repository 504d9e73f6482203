import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { PERSONAL } from '../accounts/table-rules.ts';

export const feature: Feature = {
  events,
  tables: {
    oneTimeCodes: { onErasure: 'delete', onRestore: 'delete' },
    credentialIssuers: PERSONAL,
  },
};
