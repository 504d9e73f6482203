export type { PendingTask } from '../../../core/oversight/operations/pending.ts';
