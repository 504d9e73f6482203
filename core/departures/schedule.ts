import { sql } from 'kysely';
import { OUTSIDE_KINDS } from '../accounts/kinds.ts';
import type { Change } from '../commit.ts';
import type { Services } from '../context.ts';
import { reconcileSoon } from '../reconcile/request.ts';

/** When each account's access is due to end: by a notice or by its contract, whichever is first. */
export async function comingEnds(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, Date>> {
  const { rows } = await sql<{ accountId: string; at: Date }>`
    select account_id, min(at) at from (
      select account_id, effective_at at from departures where is_current and state = 'SCHEDULED'
      union all
      select account_id, ends_at from engagements join accounts on accounts.id = account_id
      where ended_at is null and kind = any(${OUTSIDE_KINDS})
    ) ends where account_id = any(${accountIds}) group by account_id`.execute(db);
  return new Map(rows.map(({ accountId, at }) => [accountId, at]));
}

/** After a notice or a last day changed: sets the alarm, and has the directory's own expiry follow. */
export async function scheduleEnds(change: Change, accountIds: string[]): Promise<void> {
  for (const [id, at] of await comingEnds(change, accountIds))
    change.schedule('end-access', id, at);
  reconcileSoon(change, accountIds);
}
