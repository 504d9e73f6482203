import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { voidCredentialsOfChanged } from './credentials.ts';

export const feature: Feature = {
  events,
  beforeObserving: voidCredentialsOfChanged,
};
