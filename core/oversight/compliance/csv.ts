import type { Context } from '../../platform/context.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { complianceReport, listOffenders } from './report.ts';

async function listChecks(context: Context) {
  const { articles, measuredAt } = await complianceReport(context);
  const items = articles.flatMap(({ number, checks }) =>
    checks.map((check) => ({ ...check, number, measuredAt })),
  );
  return { items, total: items.length };
}

export const complianceCsv = defineCsv(
  { pt: 'conformidade', en: 'compliance' },
  listChecks,
)([
  ['Artigo', 'Article', (row) => row.number],
  ['Exigência', 'Demand', (row) => row.demand],
  ['Situação', 'State', (row) => row.state],
  ['Encontrado', 'Found', (row) => row.found],
  ['Como corrigir', 'How to fix', (row) => (row.state === 'FAILS' ? row.fix : null)],
  ['Medido em', 'Measured at', (row) => row.measuredAt],
]);

export const offendersCsv = defineCsv(
  { pt: 'pendências de conformidade', en: 'compliance offenders' },
  listOffenders,
)([
  ['Nome', 'Name', (row) => row.name],
  ['Login', 'Login', (row) => row.login],
  ['Unidade', 'Unit', (row) => row.unitCode],
]);
