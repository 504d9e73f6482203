import { requireAccount } from '../accounts/account.ts';
import { refreshed } from '../accounts/refresh.ts';
import { badInput } from '../common/refusal.ts';
import type { Context } from '../context.ts';
import { authorizeSelf, signInFirst } from '../permissions/authorize.ts';
import { passwordChanged } from '../recovery/events.ts';
import { checkCredentials } from '../sign-in/credentials.ts';
import { checkNewPassword } from './policy.ts';
import { setPassword } from './set-password.ts';

/** Changes the caller's own password, and ends their other logins. */
export async function changePassword(
  context: Context,
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
): Promise<void> {
  const { permit, self } = authorizeSelf(context);
  checkNewPassword(newPassword);
  // The bind goes to a DN, which may be someone else's by now.
  const account = await refreshed(context, await requireAccount(context, self.id));
  if (!(await checkCredentials(permit, account, { password: currentPassword }))) {
    throw badInput('currentPassword', {
      pt: 'A senha atual não confere, ou a conta está travada por senhas erradas.',
      en: 'The current password is wrong, or the account is locked after wrong passwords.',
    });
  }
  await setPassword(permit, account, newPassword, {
    async recheck(locked) {
      if ((await requireAccount(locked, self.id)).holdKinds.length > 0) throw signInFirst();
    },
    conclude: async (change) => change.audit(passwordChanged, account, {}),
  });
}
