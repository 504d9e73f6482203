import type { Account } from '../../identity/accounts/account.ts';
import { accessWaits, comingEnds } from '../../identity/accounts/ends.ts';
import { reconcileSoon } from '../../identity/accounts/reconcile-soon.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { endOfDay } from '../../platform/common/days.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { currentDepartures } from './departure.ts';

/** After a notice or a last day changed: sets the alarm, and has the directory's own expiry follow. */
export async function scheduleEnds(change: Change, accountIds: string[]): Promise<void> {
  // The kind can change again before then, so it is judged when the alarm rings.
  for (const [id, at] of await comingEnds(change, accountIds, { ofAnyKind: true }))
    change.schedule('end-access', id, at);
  for (const [id, { opensAt }] of await accessWaits(change, accountIds))
    change.schedule('start-access', id, opensAt);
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

/** Runs when the contract that these accounts were waiting for starts. */
export function startAccess(permit: Permit, accountIds: string[]): Promise<void> {
  return commit(permit, (change) => scheduleEnds(change, accountIds));
}
