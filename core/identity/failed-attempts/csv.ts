import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { PERSON_COLUMNS, withAccounts } from '../accounts/csv.ts';
import { CAUSES } from './causes.ts';
import { listFailedAttempts } from './search.ts';

export const failedAttemptsCsv = defineCsv(
  { pt: 'tentativas recusadas', en: 'failed attempts' },
  withAccounts(listFailedAttempts),
)([
  ['Quando', 'When', (row) => row.at],
  ...PERSON_COLUMNS,
  ['Onde', 'Where', (row) => row.source],
  ['Motivo', 'Cause', (row) => CAUSES[row.cause]],
  ['Endereço IP', 'IP address', (row) => row.address],
]);
