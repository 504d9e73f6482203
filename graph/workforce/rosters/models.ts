export type { Roster, ComparedRow as RosterRow } from '../../../core/workforce/rosters/tables.ts';
