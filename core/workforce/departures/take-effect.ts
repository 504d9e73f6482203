import { sql } from 'kysely';
import { placeHolds } from '../../enforcement/holds/place.ts';
import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { recordSet } from '../../platform/database/records.ts';
import { currentDepartures } from './departure.ts';
import { endEverything, whatWouldEnd } from './ended.ts';

export async function takeEffectIfDue(change: Change, accounts: Account[]): Promise<void> {
  const notices = await currentDepartures(change, idsOf(accounts));
  await takeEffect(
    change,
    accounts.filter(({ id }) => {
      const notice = notices.get(id);
      return notice?.state === 'SCHEDULED' && notice.effectiveAt <= change.now;
    }),
  );
}

/** Puts the scheduled notices of locked accounts into effect. The worker then does the directory's part. */
export async function takeEffect(change: Change, accounts: Account[]): Promise<void> {
  if (accounts.length === 0) return;
  const ended = await whatWouldEnd(change, idsOf(accounts));
  // One person is as urgent as a block. Many must not stand in a block's way.
  const task =
    accounts.length === 1 && change.actor.kind !== 'SYSTEM' ? 'reconcile-at-once' : 'reconcile';
  const placed = await placeHolds(
    change,
    accounts,
    { kind: 'DEPARTURE', reason: null, note: null },
    task,
  );
  await endEverything(change, accounts);

  const finalAt = after(change.now, { days: change.policy.departureFinalDays });
  const rows = placed.map(({ account, hold }) => ({
    accountId: account.id,
    holdId: hold.id,
    unitCode: account.unitCode,
    ended: ended.get(account.id) ?? {},
  }));
  await sql`
    update departures set state = 'IN_EFFECT', hold_id = new.hold_id, ended = new.ended,
      unit_code = new.unit_code, final_at = ${finalAt}
    from ${recordSet('departures', rows)} new
    where departures.account_id = new.account_id and departures.is_current`.execute(change.db);
  for (const { id } of accounts) change.schedule('finalize-departure', id, finalAt);
}
