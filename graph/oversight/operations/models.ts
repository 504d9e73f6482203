export type { PendingTask } from '../../../core/oversight/operations/pending.ts';

export type { Vitals } from '../../../core/oversight/operations/vitals.ts';
