import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { OUTSIDE_KINDS } from '../../identity/accounts/kinds.ts';
import { reconcileSoon } from '../../identity/accounts/reconcile-soon.ts';
import type { Change } from '../../platform/commit.ts';
import { endOfDay } from '../../platform/common/days.ts';
import type { Services } from '../../platform/context.ts';
import { currentDepartures } from './departure.ts';

async function firstEnds(
  { db }: Services,
  accountIds: readonly string[],
  { ofAnyKind }: { ofAnyKind: boolean },
): Promise<Map<string, Date>> {
  const { rows } = await sql<{ accountId: string; at: Date }>`
    select account_id, min(at) at from (
      select account_id, effective_at at from departures where is_current and state = 'SCHEDULED'
      union all
      select account_id, ends_at from engagements join accounts on accounts.id = account_id
      where ended_at is null and (${ofAnyKind} or kind = any(${OUTSIDE_KINDS}))
    ) ends where account_id = any(${accountIds}) group by account_id`.execute(db);
  return new Map(rows.map(({ accountId, at }) => [accountId, at]));
}

/** When each account's access is due to end: by a notice or by its contract, whichever is first. */
export function comingEnds(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, Date>> {
  return firstEnds(services, accountIds, { ofAnyKind: false });
}

/** After a notice or a last day changed: sets the alarm, and has the directory's own expiry follow. */
export async function scheduleEnds(change: Change, accountIds: string[]): Promise<void> {
  // The kind can change again before then, so it is judged when the alarm rings.
  for (const [id, at] of await firstEnds(change, accountIds, { ofAnyKind: true }))
    change.schedule('end-access', id, at);
  reconcileSoon(change, accountIds);
}

/** A scheduled notice follows a locked account to its new unit, and to midnight there. */
export async function moveNotice(
  change: Change,
  { id, unitCode, timeZone }: Account,
): Promise<void> {
  const notice = (await currentDepartures(change, [id])).get(id);
  if (notice?.state !== 'SCHEDULED' || notice.effectiveAt <= change.now) return;
  await change.db
    .updateTable('departures')
    .set({ unitCode, effectiveAt: endOfDay(notice.lastDay, timeZone) })
    .where('id', '=', notice.id)
    .execute();
  await scheduleEnds(change, [id]);
}
