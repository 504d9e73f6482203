import { ACCOUNT_COLUMNS } from '../../identity/accounts/csv.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { listTechnicalAccounts } from './register.ts';

export const technicalAccountsCsv = defineCsv(
  { pt: 'contas técnicas', en: 'technical accounts' },
  listTechnicalAccounts,
)([
  ...ACCOUNT_COLUMNS,
  ['Finalidade', 'Purpose', (row) => row.purpose],
  ['Sem responsável', 'Nobody responsible', (row) => row.needsResponsible],
  ['Segredo', 'Secret', (row) => row.secretState],
  ['Trocar até', 'Rotate by', (row) => row.rotateBy],
  ['Só pelo console', 'Console only', (row) => row.consoleOnly],
  ['Endereços permitidos', 'Allowed addresses', (row) => row.addresses.join(' ')],
  ['Outros endereços', 'Other addresses', (row) => row.strayAddresses.join(' ')],
]);
