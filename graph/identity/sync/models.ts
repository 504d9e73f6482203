export type { ListedOddity as Oddity } from '../../../core/identity/sync/oddities.ts';
export type { SyncRun } from '../../../core/identity/sync/runs.ts';
