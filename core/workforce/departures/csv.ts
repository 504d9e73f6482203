import { PERSON_COLUMNS, withAccounts } from '../../identity/accounts/csv.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { listDepartures } from './reports.ts';

export const departuresCsv = defineCsv(
  { pt: 'desligamentos', en: 'departures' },
  withAccounts(listDepartures),
)([
  ...PERSON_COLUMNS,
  ['Situação', 'State', (row) => row.state],
  ['Último dia', 'Last day', (row) => row.lastDay],
  ['Comunicado em', 'Notified at', (row) => row.notifiedAt],
  ['Dias de atraso', 'Days late', (row) => row.daysLate],
  ['Aplicado em', 'Enforced at', (row) => row.enforcedAt],
  ['Processo', 'Process', (row) => row.processNumber],
]);
