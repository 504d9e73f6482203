import type { Feature } from '../../platform/feature.ts';
import { KEPT } from '../accounts/table-rules.ts';

export const feature: Feature = {
  tables: { groups: KEPT, memberships: KEPT },
};
