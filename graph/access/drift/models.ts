export type { Finding as DriftFinding } from '../../../core/access/drift/tables.ts';
