export type { ApiToken } from '../../../core/identity/api-tokens/tables.ts';
