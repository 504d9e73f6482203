import { requireAccount } from '../../identity/accounts/account.ts';
import { commit } from '../../platform/commit.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { signInFirst } from '../../platform/permissions/authorize.ts';
import { explain } from '../../platform/tasks/failure.ts';
import { confirmPassword, whileStillSignedIn } from '../sign-in/own-account.ts';
import { passwordChanged } from './events.ts';
import { setPassword } from './set-password.ts';

/** Changes the caller's own password, and ends their other logins. */
export async function changePassword(
  context: Context,
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
): Promise<void> {
  const { permit, account } = await confirmPassword(context, 'currentPassword', currentPassword, {
    evenBeforeChange: true,
  });
  if (newPassword === currentPassword)
    throw badInput('newPassword', explain({ fault: 'PASSWORD_REUSED' }));
  await setPassword(permit, account, newPassword, {
    replaces: currentPassword,
    async recheck(locked) {
      // If another password change got the lock first, it has ended this session, and
      // `currentPassword` is out of date.
      await commit(locked, whileStillSignedIn);
      if ((await requireAccount(locked, account.id)).holdKinds.length > 0) throw signInFirst();
    },
    conclude: async (change) => change.audit(passwordChanged, account, {}),
  });
}
