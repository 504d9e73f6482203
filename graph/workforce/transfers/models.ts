export type { Transfer } from '../../../core/workforce/transfers/transfers.ts';
