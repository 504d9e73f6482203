export type { Contract, Engagement } from '../../../core/workforce/contracts/tables.ts';
