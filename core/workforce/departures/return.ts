import { releaseHold } from '../../enforcement/holds/place.ts';
import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Case } from './actions.ts';
import { currentDepartures } from './departure.ts';
import { endEverything } from './ended.ts';
import { settle } from './settle.ts';

/** For a locked account that is registered again: the hold ends, and none of the old access stays. */
export async function closeForReturn(change: Change, account: Account): Promise<void> {
  const departure = (await currentDepartures(change, [account.id])).get(account.id);
  if (departure) await closeNotice(change, { account, departure });
  // An entry that was deleted with another tool had no departure to end these.
  await endEverything(change, [account]);
  for (const table of ['groupOrders', 'secondFactors', 'sessions'] as const) {
    await change.db.deleteFrom(table).where('accountId', '=', account.id).execute();
  }
  await releaseHold(change, account, 'DEPARTURE');
}

async function closeNotice(change: Change, only: Case): Promise<void> {
  const { id, state, enforcedAt } = only.departure;
  if (state === 'SCHEDULED') return settle(change, [only], 'WITHDRAWN', null);

  if (!enforcedAt) {
    throw conflict({
      pt: 'O desligamento desta pessoa ainda está sendo aplicado no diretório. Tente de novo em instantes.',
      en: 'This person’s departure is still being applied to the directory. Try again in a moment.',
    });
  }
  if (state === 'IN_EFFECT') await settle(change, [only], 'FINAL', null);
  await change.db
    .updateTable('departures')
    .set({ isCurrent: false })
    .where('id', '=', id)
    .execute();
}
