export type { Departure as DepartureNotice } from '../../../core/workforce/departures/tables.ts';
