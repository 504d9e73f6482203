export type { Unit } from '../../../core/identity/units/units.ts';
