import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { recoveryRule } from './issue.ts';

export const feature: Feature = {
  events,
  codeRules: { recovery: recoveryRule },
};
