import type { Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { commit, type Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { assessFor } from '../passwords/policy.ts';
import { advance, announce } from './advance.ts';
import { isEnforced } from './enforcement.ts';
import { standingsOf } from './standing.ts';
import { NOTHING_KNOWN, storeStates } from './states.ts';

/**
 * Art. 13: assesses, in memory, the password that someone has just signed in with, and keeps only the
 * verdict. It also gives any notice that is owed, so that this sign-in shows it.
 */
export async function assessAtSignIn(
  services: Services,
  account: Account,
  password: string,
  { expired }: { expired: boolean },
): Promise<void> {
  const isSound = (await assessFor(services, account, password)).every(({ met }) => met);
  const verdict = isSound ? 'SOUND' : 'WEAK';
  await commit(asSystem(services), async (change) => {
    const enforced = await isEnforced(change);
    const { passwordChangedAt } = await lockAccount(change, account.id);
    const standing = (await standingsOf(change, [account.id])).get(account.id);
    if (!standing || passwordChangedAt?.getTime() !== account.passwordChangedAt?.getTime()) return;

    const step = !isSound || expired ? 'FORCED' : standing.step;
    const assessed = { ...standing, verdict, step } as const;
    if (verdict !== standing.verdict || step !== standing.step)
      await storeStates(change, [{ account, state: assessed }]);
    if (step !== standing.step) await announce(change, [assessed]);
    if (enforced) await advance(change, [account.id]);
  });
}

/** For a password that has just passed every rule. `passwordChangedAt` is the directory's new stamp. */
export function noteNewPassword(
  change: Change,
  account: Pick<Account, 'id' | 'passwordChangedAt'>,
): Promise<void> {
  return storeStates(change, [
    { account, state: { ...NOTHING_KNOWN, setAt: change.now, verdict: 'SOUND' } },
  ]);
}
