import { sql, type Generated } from 'kysely';
import type { AccountKind } from '../../identity/accounts/kinds.ts';
import { reconcileSoon } from '../../identity/accounts/reconcile-soon.ts';
import type { Change } from '../../platform/commit.ts';
import { indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';

/** What must become of an entry. It is kept until the directory agrees, and a later one replaces it. */
export interface EntryOrder {
  accountId: string;
  revision: number;
  /** OPEN: it exists among the people, in this unit and of this kind. */
  action: 'OPEN' | 'ARCHIVE' | 'DELETE';
  unitCode: string | null;
  kind: AccountKind | null;
  /** It starts with no access, even if some group still names its DN or login. */
  fresh: boolean;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    entryOrders: Omit<EntryOrder, 'revision'> & { revision: Generated<number> };
  }
}

type Wish =
  | { action: 'OPEN'; unitCode: string; kind: AccountKind; fresh?: boolean }
  | { action: 'ARCHIVE' | 'DELETE'; unitCode?: never; kind?: never; fresh?: never };

export async function orderEntry(change: Change, accountIds: string[], wish: Wish): Promise<void> {
  const { action, unitCode = null, kind = null, fresh = false } = wish;
  await sql`
    insert into entry_orders (account_id, action, unit_code, kind, fresh)
    select unnest(${accountIds}::uuid[]), ${action}, ${unitCode}, ${kind}, ${fresh}
    on conflict (account_id) do update set
      (revision, action, unit_code, kind) = (excluded.revision, excluded.action, excluded.unit_code, excluded.kind),
      fresh = excluded.fresh or entry_orders.fresh`.execute(change.db);
  reconcileSoon(change, accountIds);
}

export async function entryOrdersOf(
  { db }: Services,
  accountIds: string[],
): Promise<Map<string, EntryOrder>> {
  const query = db.selectFrom('entryOrders').selectAll().where('accountId', '=', anyOf(accountIds));
  return indexBy(await query.execute(), ({ accountId }) => accountId);
}

export async function closeEntryOrder(
  { db }: Services,
  { accountId, revision }: EntryOrder,
): Promise<void> {
  await db
    .deleteFrom('entryOrders')
    .where((eb) => eb.and({ accountId, revision }))
    .execute();
}
