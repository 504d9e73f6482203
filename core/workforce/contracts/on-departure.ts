import type { OnDeparture } from '../../identity/accounts/on-departure.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { dayAt, type Day } from '../../platform/common/days.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { anyOf } from '../../platform/database/database.ts';
import { isInForce, lockContract } from './contracts.ts';
import { engage, lastDayUnder, validLastDay } from './engage.ts';
import { engagementsOf } from './engagements.ts';

declare module '../../identity/accounts/on-departure.ts' {
  interface Ended {
    /** Departures stored by version 0.1.0 have no `ownLastDay`. */
    engagement?: { contractId: string; lastDay: Day; ownLastDay?: Day | null };
  }
}

export const engagementOnDeparture: OnDeparture = {
  async read(services, accountIds) {
    const engagements = [...(await engagementsOf(services, accountIds))];
    return new Map(
      engagements.map(([id, { contractId, lastDay, ownLastDay }]) => [
        id,
        { engagement: { contractId, lastDay, ownLastDay } },
      ]),
    );
  },

  async end({ db, now }, accounts) {
    await db
      .updateTable('engagements')
      .set({ endedAt: now })
      .where('accountId', '=', anyOf(idsOf(accounts)))
      .where('endedAt', 'is', null)
      .execute();
  },

  /** If the contract has ended, the person comes back without one, and the reversal sets their end. */
  async restore(change, account, { engagement }, newLastDay) {
    if (!engagement) return;
    // Out of the usual order, which is safe: the contract's changes lock only those who are on it.
    const contract = await lockContract(change, engagement.contractId);
    if (!isInForce(contract, change.now)) return;
    const {
      ownLastDay: formerDay = engagement.lastDay === contract.endsOn ? null : engagement.lastDay,
    } = engagement;
    if (!newLastDay && lastDayUnder(contract, formerDay) < dayAt(change.now, account.timeZone)) {
      throw badInput('lastDay', {
        pt: 'O último dia desta pessoa no contrato já passou. Informe o novo.',
        en: 'This person’s last day on the contract has passed. Give the new one.',
      });
    }
    const lastDay = newLastDay
      ? validLastDay(contract, newLastDay, change.now, account.timeZone)
      : undefined;
    await engage(change, contract, [{ account, lastDay, formerDay }]);
  },
};
