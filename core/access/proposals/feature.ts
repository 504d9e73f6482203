import * as events from './events.ts';
import { KEPT } from '../../identity/accounts/table-rules.ts';
import type { Feature } from '../../platform/feature.ts';

export const feature: Feature = { events, tables: { catalogueProposals: KEPT } };
