import { PERSON_COLUMNS, withAccounts } from '../../identity/accounts/csv.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { verdictColumns } from '../standing/columns.ts';
import type { Hold } from './hold.ts';
import { listHolds } from './receipts.ts';
import { verdictOf } from './verdicts.ts';

export const holdsCsv = defineCsv(
  { pt: 'bloqueios', en: 'holds' },
  withAccounts(listHolds),
)([
  ...PERSON_COLUMNS,
  ['Tipo', 'Kind', (row) => row.kind],
  ['Motivo', 'Reason', (row) => row.reason],
  ['Situação', 'State', (row) => row.state],
  ['Registrado em', 'Recorded at', (row) => row.recordedAt],
  [
    'Comprovado em',
    'Verified at',
    (row) => (row.releasedAt || row.state === 'VERIFIED' ? row.verifiedAt : null),
  ],
  ['Encerrado em', 'Released at', (row) => row.releasedAt],
  ['Nota', 'Note', (row) => row.note],
  ...verdictColumns((row: Hold) => (row.releasedAt ? null : verdictOf(row))),
]);
