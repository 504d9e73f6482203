export type { Layout as RosterLayout } from '../../../core/workforce/rosters/tables.ts';
export type {
  Doubt as RosterDoubt,
  ReadColumn as RosterColumn,
} from '../../../core/workforce/rosters/reading/reading.ts';
