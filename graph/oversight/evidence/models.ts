export type { Checkpoint } from '../../../core/platform/audit/signature.ts';
