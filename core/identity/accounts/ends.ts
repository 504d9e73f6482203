import { sql } from 'kysely';
import type { Services } from '../../platform/context.ts';
import { OUTSIDE_KINDS } from './kinds.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** A view of every scheduled notice and every last day on a contract. */
    accessEnds: { accountId: string; at: Date; onlyForOutsiders: boolean };
  }
}

/**
 * When each account's access is due to end: by a notice or by its contract, whichever is first.
 * A contract does not end the access of someone since hired as staff, unless `ofAnyKind` is set.
 */
export async function comingEnds(
  { db }: Services,
  accountIds: readonly string[],
  { ofAnyKind = false }: { ofAnyKind?: boolean } = {},
): Promise<Map<string, Date>> {
  const { rows } = await sql<{ accountId: string; at: Date }>`
    select account_id, min(at) at from access_ends join accounts on accounts.id = account_id
    where account_id = any(${accountIds})
      and (${ofAnyKind} or not only_for_outsiders or kind = any(${OUTSIDE_KINDS}))
    group by account_id`.execute(db);
  return new Map(rows.map(({ accountId, at }) => [accountId, at]));
}
