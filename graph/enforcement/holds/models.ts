export type { Hold } from '../../../core/enforcement/holds/hold.ts';
