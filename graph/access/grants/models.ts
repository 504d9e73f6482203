export type { Grant } from '../../../core/access/grants/tables.ts';
