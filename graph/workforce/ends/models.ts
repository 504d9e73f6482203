export type { EndMove } from '../../../core/workforce/departures/moves.ts';
