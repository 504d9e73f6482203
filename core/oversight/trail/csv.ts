import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { listAuditEvents } from './trail.ts';

export const auditEventsCsv = defineCsv(
  { pt: 'auditoria', en: 'audit events' },
  listAuditEvents,
)([
  ['Nº', 'No.', (row) => row.id],
  ['Quando', 'When', (row) => row.at],
  ['Evento', 'Event', (row) => row.action],
  ['Resultado', 'Outcome', (row) => row.outcome],
  ['O que aconteceu', 'What happened', (row) => row.sentence],
  ['Conta', 'Account', (row) => row.subject?.login],
  ['Unidade', 'Unit', (row) => row.unitCode],
  ['Quem fez', 'Actor', (row) => row.actor?.login ?? row.tokenName ?? row.actorKind],
  ['Em nome de', 'On behalf of', (row) => row.onBehalfOf?.login],
  ['Endereço IP', 'IP address', (row) => row.address],
  ['Hash', 'Hash', (row) => row.hash],
]);
