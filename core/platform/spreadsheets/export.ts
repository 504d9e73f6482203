import pLimit from 'p-limit';
import { listExported } from '../audit/events.ts';
import { record } from '../commit.ts';
import { badInput } from '../common/refusal.ts';
import type { Language, Text } from '../common/text.ts';
import type { Context } from '../context.ts';
import { MAX_PER_PAGE, type ListRequest, type Page } from '../database/page.ts';
import { skipPermissionCheck } from '../permissions/permit.ts';
import { toCsv, toCsvLines } from './csv.ts';
import { PackedFile } from './packed-file.ts';

type Cell = string | number | boolean | Date | Text | null | undefined;

/** A list as a table. `read` is the list's own query, with its permission and its scope. */
export interface Exportable<Row, Filter> {
  title: Text;
  read(context: Context, request: ListRequest<Filter>): Promise<Page<Row>>;
  columns: [pt: string, en: string, value: (row: Row) => Cell][];
}

export const MAX_EXPORTED_ROWS = 50_000;

/** An export keeps a connection to its end, and blocks need the pool too. The others wait their turn. */
const inTurn = pLimit(2);

const YES: Text = { pt: 'sim', en: 'yes' };
const NO: Text = { pt: 'não', en: 'no' };

function written(cell: Cell, language: Language): string | number | null {
  if (cell instanceof Date) return cell.toISOString();
  if (typeof cell === 'boolean') return (cell ? YES : NO)[language];
  return cell && typeof cell === 'object' ? cell[language] : (cell ?? null);
}

/** Every row that the filter finds, or a refusal: a file cut short would pass for the whole. */
export async function exportList<Row, Filter>(
  context: Context,
  { title, read, columns }: Exportable<Row, Filter>,
  filter: ListRequest<Filter>['filter'],
  language: Language,
): Promise<PackedFile> {
  const { total } = await read(context, { filter, perPage: 1, countUpTo: MAX_EXPORTED_ROWS + 1 });
  if (total > MAX_EXPORTED_ROWS) {
    throw badInput('filter', {
      pt: `Um arquivo leva até ${MAX_EXPORTED_ROWS} linhas, e a lista tem mais. Use os filtros.`,
      en: `A file takes up to ${MAX_EXPORTED_ROWS} rows, and the list has more. Use the filters.`,
    });
  }
  const file = new PackedFile();
  await file.append(toCsv([columns.map(([pt, en]) => ({ pt, en })[language])]));
  const cellsOf = (row: Row) => columns.map(([, , value]) => written(value(row), language));

  // One snapshot, or a row added meanwhile would push another onto two pages.
  const snapshot = context.db.transaction().setIsolationLevel('repeatable read');
  const rows = await inTurn(() =>
    snapshot.execute(async (db) => {
      let count = 0;
      for (let page = 1; count === (page - 1) * MAX_PER_PAGE; page++) {
        const { items } = await read(
          { ...context, db },
          { filter, page, perPage: MAX_PER_PAGE, countUpTo: 1 },
        );
        await file.append(toCsvLines(items.map(cellsOf)));
        count += items.length;
      }
      return count;
    }),
  );
  await record(skipPermissionCheck(context), listExported, null, { list: title, rows });
  return file;
}

/**
 * Declares a list's export. The columns come in a second call so that TypeScript already knows the
 * row's type. Write states and kinds as the API names them, so that files stay comparable over time.
 */
export function defineCsv<Row, Filter>(
  title: Text,
  read: Exportable<Row, Filter>['read'],
): (columns: Exportable<Row, Filter>['columns']) => Exportable<Row, Filter> {
  return (columns) => ({ title, read, columns });
}
