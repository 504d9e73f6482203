import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Maybe } from '../common/input.ts';
import { badInput } from '../common/refusal.ts';
import type { Database } from './database.ts';

export interface Sort {
  field: string;
  order: 'ASC' | 'DESC';
}

export interface ListRequest<Filter = never> {
  filter?: Maybe<{ [Key in keyof Filter]?: Maybe<Filter[Key]> }>;
  page?: Maybe<number>;
  perPage?: Maybe<number>;
  sort?: Maybe<Sort>;
  /** Stops the count there, since an exact one reads every row. */
  countUpTo?: Maybe<number>;
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

export const MAX_PER_PAGE = 1000;
export const DEFAULT_PER_PAGE = 25;

/**
 * One page of an ordered query, with the count of all its rows. Rows that match a condition in
 * `first` come first, in the order of the conditions. Each condition is a separate query, because
 * ordering by a condition would use no index.
 */
export async function pageOf<Schema, Table extends keyof Schema, Item>(
  db: Database,
  query: SelectQueryBuilder<Schema, Table, Item>,
  { page, perPage, countUpTo }: ListRequest<unknown>,
  first: RawBuilder<SqlBool>[] = [],
): Promise<Page<Item>> {
  const size = perPage ?? DEFAULT_PER_PAGE;
  if (size < 1 || size > MAX_PER_PAGE) {
    throw badInput('perPage', {
      pt: `Uma página tem de 1 a ${MAX_PER_PAGE} itens.`,
      en: `A page has from 1 to ${MAX_PER_PAGE} items.`,
    });
  }
  const offset = ((page ?? 1) - 1) * size;
  if (offset < 0) {
    throw badInput('page', { pt: 'As páginas começam em 1.', en: 'Pages count from 1.' });
  }
  if (countUpTo != null && countUpTo < 1) {
    throw badInput('countUpTo', { pt: 'A contagem começa em 1.', en: 'A count starts at 1.' });
  }

  const items: Item[] = [];
  let [rest, toSkip] = [query, offset];
  for (const condition of [...first, null]) {
    const part = condition ? rest.where(condition) : rest;
    const found = await part
      .limit(size - items.length)
      .offset(toSkip)
      .execute();
    items.push(...found);
    if (!condition || items.length === size) break;
    toSkip = found.length > 0 || toSkip === 0 ? 0 : toSkip - (await countOf(db, part));
    rest = rest.where(sql<SqlBool>`${condition} is not true`);
  }
  const isLastPage = items.length < size && (items.length > 0 || offset === 0);
  if (isLastPage) return { items, total: Math.min(offset + items.length, countUpTo ?? Infinity) };
  return { items, total: await countOf(db, query, countUpTo) };
}

async function countOf<Schema, Table extends keyof Schema, Item>(
  db: Database,
  query: SelectQueryBuilder<Schema, Table, Item>,
  upTo?: Maybe<number>,
): Promise<number> {
  const rows = query
    .clearSelect()
    .clearOrderBy()
    .select(sql`1`.as('one'))
    .limit(upTo ?? null);
  const count = await sql<{ total: number }>`select count(*) total from ${rows} counted`.execute(
    db,
  );
  return count.rows[0]?.total ?? 0;
}

/** The column and direction for `sort`. Without one, the first of `columns` ascends. */
export function ordering<const Column extends string>(
  sort: Maybe<Sort>,
  columns: Record<string, Column>,
): [Column, 'asc' | 'desc'] {
  const [, column] = Object.entries(columns).find(([name]) => !sort || name === sort.field) ?? [];
  if (column) return [column, sort?.order === 'DESC' ? 'desc' : 'asc'];
  const fields = Object.keys(columns).join(', ');
  throw badInput('sort', {
    pt: `Esta lista só pode ser ordenada por: ${fields}.`,
    en: `This list can only be sorted by: ${fields}.`,
  });
}
