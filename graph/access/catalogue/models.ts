export type { Entitlement, System } from '../../../core/access/catalogue/tables.ts';

export type { Effects as SystemEffects } from '../../../core/access/catalogue/edit.ts';
