import * as events from './events.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = {
  events,
};
