import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { closeTransfer, pendingTransfers } from './transfers.ts';

export const transferOnDeparture: OnDeparture = {
  async end(change, accounts) {
    const pending = await pendingTransfers(change, idsOf(accounts));
    for (const account of accounts) {
      const transfer = pending.get(account.id);
      if (transfer)
        await closeTransfer(change, transfer, account, { state: 'DECLINED', note: null });
    }
  },
};
