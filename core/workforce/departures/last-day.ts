import { isOutsider } from '../../identity/accounts/kinds.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { engagementsOf } from '../contracts/engagements.ts';
import { engagementLapsed } from '../contracts/events.ts';
import { engagementOnDeparture } from '../contracts/on-departure.ts';
import { giveNotices, type Grounds, type Leaver } from './notices.ts';
import { scheduleEnds } from './schedule.ts';
import { takeEffectIfDue } from './take-effect.ts';

/** Offboards locked accounts whose work on a contract is over. Someone since hired as staff stays. */
export async function endEngagements(
  change: Change,
  leavers: Leaver[],
  grounds: Grounds,
): Promise<void> {
  const hired = leavers.map(({ account }) => account).filter((account) => !isOutsider(account));
  await engagementOnDeparture.end(change, hired);
  for (const account of hired) change.audit(engagementLapsed, account, {});
  await scheduleEnds(change, idsOf(hired));
  await giveNotices(
    change,
    leavers.filter(({ account }) => isOutsider(account)),
    grounds,
  );
}

/** Runs at the instant when a notice or an engagement of these accounts was due. */
export async function endAccess(permit: Permit, accountIds: string[]): Promise<void> {
  await commit(permit, async (change) => {
    const { now } = change;
    const accounts = await lockAccounts(change, accountIds);
    await takeEffectIfDue(change, accounts);

    const engagements = await engagementsOf(change, accountIds);
    const leavers = accounts.flatMap((account) => {
      const { lastDay, endsAt } = engagements.get(account.id) ?? {};
      return lastDay && endsAt && endsAt <= now ? { account, lastDay, dueAt: endsAt } : [];
    });
    await endEngagements(change, leavers, { origin: 'ENGAGEMENT_END', note: null });
  });
}
