import { PERSON_COLUMNS, withAccounts } from '../../identity/accounts/csv.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { listHolds } from './receipts.ts';

export const holdsCsv = defineCsv(
  { pt: 'bloqueios', en: 'holds' },
  withAccounts(listHolds),
)([
  ...PERSON_COLUMNS,
  ['Tipo', 'Kind', (row) => row.kind],
  ['Motivo', 'Reason', (row) => row.reason],
  ['Situação', 'State', (row) => row.state],
  ['Registrado em', 'Recorded at', (row) => row.recordedAt],
  ['Comprovado em', 'Verified at', (row) => row.verifiedAt],
  ['Encerrado em', 'Released at', (row) => row.releasedAt],
  ['Nota', 'Note', (row) => row.note],
]);
