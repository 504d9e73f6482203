import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { KEPT } from '../accounts/table-rules.ts';

export const feature: Feature = { events, tables: { groups: KEPT, memberships: KEPT } };
