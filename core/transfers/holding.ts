import { idsOf } from '../common/collections.ts';
import type { Holding } from '../departures/holding.ts';
import { closeTransfer, pendingTransfers } from './transfers.ts';

export const transferHolding: Holding = {
  async end(change, accounts) {
    const pending = await pendingTransfers(change, idsOf(accounts));
    for (const account of accounts) {
      const transfer = pending.get(account.id);
      if (transfer)
        await closeTransfer(change, transfer, account, { state: 'DECLINED', note: null });
    }
  },
};
