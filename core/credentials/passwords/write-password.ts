import { readAgain } from '../../enforcement/reconcile/apply.ts';
import type { Account } from '../../identity/accounts/account.ts';
import { observeEntries } from '../../identity/accounts/mirror.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { badInput, conflict, Refusal } from '../../platform/common/refusal.ts';
import { withLocks } from '../../platform/database/locks.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { fenced } from '../../platform/directory/fenced.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { explain } from '../../platform/tasks/failure.ts';

export interface Steps {
  /** The current password, if the caller has proven that they know it. */
  replaces?: string | undefined;
  /**
   * Runs under the account's lock, before the directory write. Throws if the caller may no longer
   * set the password.
   */
  recheck(permit: Permit): Promise<void>;
  /**
   * Runs in the transaction that records the new password. If it throws a refusal, the password
   * just written to the directory is replaced.
   */
  conclude(change: Change, entry: AccountEntry): Promise<void>;
}

/**
 * Writes the password to the directory during the request, so that it is never stored in a queue.
 * It holds the same account lock as the workers, so it cannot overlap with a block.
 */
export async function writePassword(
  outer: Permit,
  account: Account,
  password: string,
  { replaces, recheck, conclude }: Steps,
): Promise<void> {
  const { clock } = outer;
  await withLocks(
    outer.db,
    { space: 'account', keys: [account.id], wait: true },
    async ({ db, confirm }) => {
      const directory = fenced(outer.directory, confirm);
      const permit = { ...outer, db, directory };
      await recheck(permit);
      const before = await readAgain(directory, { id: account.entryId ?? '', dn: account.dn });
      await directory.setPassword(before, password, replaces).catch(refuseInPlainWords);

      // Setting a password removes a permanent lock that another tool left.
      await directory.writeGate(await readAgain(directory, before), before.gate);
      const readAt = clock.now();
      const entry = await readAgain(directory, before);
      try {
        await commit(permit, async (change) => {
          await conclude(change, entry);
          // Guarita's own change of password must not look like one that another tool made.
          await change.db
            .updateTable('accounts')
            .set({
              awaitsActivation: false,
              passwordDiscardedAt: null,
              passwordChangedAt: entry.passwordChangedAt,
            })
            .where('id', '=', account.id)
            .execute();
          await observeEntries(change, [entry], readAt);
        });
      } catch (error) {
        if (error instanceof Refusal) await directory.scramblePassword(entry);
        throw error;
      }
    },
  );
}

function refuseInPlainWords(error: unknown): never {
  if (error instanceof DirectoryError && ['READ_ONLY', 'PROTECTED'].includes(error.fault)) {
    throw conflict(explain(error));
  }
  const isAboutPassword = error instanceof DirectoryError && error.fault.startsWith('PASSWORD_');
  throw isAboutPassword ? badInput('newPassword', explain(error)) : error;
}
