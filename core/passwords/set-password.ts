import type { Account } from '../accounts/account.ts';
import { observeEntries } from '../accounts/mirror.ts';
import { noteNewPassword } from '../ageing/verdicts.ts';
import { commit, type Change } from '../commit.ts';
import { badInput, Refusal } from '../common/refusal.ts';
import { slowHash } from '../common/slow-hash.ts';
import { withLocks } from '../database/locks.ts';
import { DirectoryError } from '../directory/directory-error.ts';
import type { Permit } from '../permissions/permit.ts';
import { readAgain } from '../reconcile/apply.ts';
import { clearLockout } from '../sign-in/lockout.ts';
import { tellOwner } from '../sign-in/own-account.ts';
import { endSessions } from '../sign-in/sessions.ts';
import { explain } from '../tasks/failure.ts';
import { isRemembered, refuseReuse, rememberPassword } from './history.ts';
import { checkNewPassword } from './policy.ts';

interface Steps {
  /** The password that goes out, where the caller has proven it. */
  replaces?: string;
  /** Under the account's lock, before the directory is asked. It throws if the right has lapsed. */
  recheck(permit: Permit): Promise<void>;
  /** In the transaction that records the new password. If it throws, that password is replaced. */
  conclude(change: Change): Promise<void>;
}

/**
 * The one way that a person's password reaches the directory. It goes within the request, under the
 * lock that the workers take, so it is never stored and never crosses a block.
 */
export async function setPassword(
  outer: Permit,
  account: Account,
  password: string,
  { replaces, recheck, conclude }: Steps,
): Promise<void> {
  // Before the lock, which a block of this account would wait for.
  await checkNewPassword(outer, account, password);
  await refuseReuse(outer, account, password);
  // One that was set with another tool enters the history as it goes out.
  const isUnknown = replaces !== undefined && !(await isRemembered(outer, account, replaces, 1));
  const hashes = await Promise.all([...(isUnknown ? [replaces] : []), password].map(slowHash));
  const { directory, clock } = outer;
  await withLocks(outer.db, { space: 'account', keys: [account.id], wait: true }, async (db) => {
    const permit = { ...outer, db };
    await recheck(permit);
    const before = await readAgain(directory, { id: account.entryId ?? '', dn: account.dn });
    await directory.setPassword(before, password).catch(refuseInPlainWords);

    // Setting a password removes a permanent lock that another tool left.
    await directory.writeGate(await readAgain(directory, before), before.gate);
    const readAt = clock.now();
    const entry = await readAgain(directory, before);
    try {
      await commit(permit, async (change) => {
        await conclude(change);
        await observeEntries(change, [entry], readAt);
        const ofAccount = change.db.updateTable('accounts').where('id', '=', account.id);
        await ofAccount.set({ awaitsActivation: false }).execute();
        for (const hash of hashes) await rememberPassword(change, account, hash);
        await noteNewPassword(change, { ...entry, id: account.id });
        await clearLockout(change, account.id);
        await endSessions(change, account.id, { except: change.actor.sessionId });
        await tellOwner(change, account, 'A senha foi trocada');
      });
    } catch (error) {
      if (error instanceof Refusal) await directory.scramblePassword(entry);
      throw error;
    }
  });
}

function refuseInPlainWords(error: unknown): never {
  const isAboutPassword = error instanceof DirectoryError && error.fault.startsWith('PASSWORD_');
  throw isAboutPassword ? badInput('newPassword', explain(error)) : error;
}
