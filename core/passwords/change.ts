import { requireAccount } from '../accounts/account.ts';
import { badInput } from '../common/refusal.ts';
import type { Context } from '../context.ts';
import { signInFirst } from '../permissions/authorize.ts';
import { confirmPassword } from '../sign-in/own-account.ts';
import { explain } from '../tasks/failure.ts';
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
    async recheck(locked) {
      if ((await requireAccount(locked, account.id)).holdKinds.length > 0) throw signInFirst();
    },
    conclude: async (change) => change.audit(passwordChanged, account, {}),
  });
}
