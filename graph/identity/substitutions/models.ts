export type { Substitution } from '../../../core/identity/substitutions/tables.ts';
