export type { Succession } from '../../../core/workforce/succession/tables.ts';
