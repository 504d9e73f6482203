export type { Entitlement, System } from '../../../core/access/catalogue/tables.ts';
