export type { Activity } from '../../../core/oversight/trail/activity.ts';
export type { AuditEvent } from '../../../core/oversight/trail/trail.ts';
