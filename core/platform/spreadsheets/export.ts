import { listExported } from '../audit/events.ts';
import { record } from '../commit.ts';
import { badInput } from '../common/refusal.ts';
import type { Language, Text } from '../common/text.ts';
import type { Context } from '../context.ts';
import { MAX_PER_PAGE, type ListRequest, type Page } from '../database/page.ts';
import { skipPermissionCheck } from '../permissions/permit.ts';
import { toCsv } from './csv.ts';

type Cell = string | number | boolean | Date | Text | null | undefined;

/** A list as a table. `read` is the list's own query, with its permission and its scope. */
export interface Exportable<Row, Filter> {
  title: Text;
  read(context: Context, request: ListRequest<Filter>): Promise<Page<Row>>;
  columns: [pt: string, en: string, value: (row: Row) => Cell][];
}

const MAX_ROWS = 50_000;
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
): Promise<string> {
  // One snapshot, or a row added meanwhile would push another onto two pages.
  const snapshot = context.db.transaction().setIsolationLevel('repeatable read');
  const { total } = await read(context, { filter, perPage: 1 });
  if (total > MAX_ROWS) {
    throw badInput('filter', {
      pt: `Um arquivo leva até ${MAX_ROWS} linhas, e a lista tem mais. Use os filtros.`,
      en: `A file takes up to ${MAX_ROWS} rows, and the list has more. Use the filters.`,
    });
  }
  const rows = await snapshot.execute(async (db) => {
    const all: Row[] = [];
    for (let page = 1; all.length === (page - 1) * MAX_PER_PAGE; page++) {
      all.push(...(await read({ ...context, db }, { filter, page, perPage: MAX_PER_PAGE })).items);
    }
    return all;
  });
  await record(skipPermissionCheck(context), listExported, null, {
    list: title,
    rows: rows.length,
  });
  return toCsv([
    columns.map(([pt, en]) => ({ pt, en })[language]),
    ...rows.map((row) => columns.map(([, , value]) => written(value(row), language))),
  ]);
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
