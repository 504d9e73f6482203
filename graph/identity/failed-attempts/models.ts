export type { FailedAttempt } from '../../../core/identity/failed-attempts/tables.ts';
