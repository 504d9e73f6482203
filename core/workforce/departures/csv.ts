import { holdsById, type Hold } from '../../enforcement/holds/hold.ts';
import { verdictColumns } from '../../enforcement/standing/columns.ts';
import { PERSON_COLUMNS, withAccounts } from '../../identity/accounts/csv.ts';
import { accessEnds } from '../../identity/accounts/ends.ts';
import type { Context } from '../../platform/context.ts';
import type { Page } from '../../platform/database/page.ts';
import { defineCsv } from '../../platform/spreadsheets/export.ts';
import { enforcedAtOf, verdictOfDeparture } from './enforcement.ts';
import { asItStands } from './moves.ts';
import { listDepartures } from './reports.ts';
import type { Departure } from './tables.ts';

async function listWithHolds(
  context: Context,
  request: Parameters<typeof listDepartures>[1],
): Promise<Page<Departure & { hold: Hold | undefined }>> {
  const { items, total } = await listDepartures(context, request);
  const holds = await holdsById(
    context,
    items.flatMap(({ holdId }) => holdId ?? []),
  );
  const ends = await accessEnds(
    context,
    items.map(({ accountId }) => accountId),
  );
  return {
    total,
    items: items.map((each) => ({
      ...asItStands(each, ends.get(each.accountId)),
      hold: holds.get(each.holdId ?? ''),
    })),
  };
}

export const departuresCsv = defineCsv(
  { pt: 'desligamentos', en: 'departures' },
  withAccounts(listWithHolds),
)([
  ...PERSON_COLUMNS,
  ['Situação', 'State', (row) => row.state],
  ['Último dia', 'Last day', (row) => row.lastDay],
  ['Comunicado em', 'Notified at', (row) => row.notifiedAt],
  ['Dias de atraso', 'Days late', (row) => row.daysLate],
  ['Aplicado em', 'Enforced at', (row) => enforcedAtOf(row, row.hold)],
  ['Processo', 'Process', (row) => row.processNumber],
  ...verdictColumns((row: { hold: Hold | undefined }) => verdictOfDeparture(row.hold)),
]);
