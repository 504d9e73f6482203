import * as events from './events.ts';
import type { Feature } from '../../platform/feature.ts';
import { enrolmentRule } from './enrolment.ts';

export const feature: Feature = {
  events,
  codeRules: { enrolment: enrolmentRule },
  tables: { secondFactors: { onErasure: 'delete', onRestore: 'keep-if-same-password' } },
};
