import type { Account } from '../../identity/accounts/account.ts';
import { slowHash } from '../../platform/common/slow-hash.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { noteNewPassword } from '../password-age/verdicts.ts';
import { clearLockout } from '../sign-in/lockout.ts';
import { tellOwner } from '../sign-in/own-account.ts';
import { endSessions } from '../sign-in/sessions.ts';
import { isRemembered, refuseReuse, rememberPassword } from './history.ts';
import { checkNewPassword } from './policy.ts';
import { writePassword, type Steps } from './write-password.ts';

/** The one way that a person's password reaches the directory. */
export async function setPassword(
  outer: Permit,
  account: Account,
  password: string,
  { replaces, recheck, conclude }: Steps,
): Promise<void> {
  // These checks are slow, so they run before the lock, which a block would have to wait for.
  await checkNewPassword(outer, account, password);
  await refuseReuse(outer, account, password);
  // If the old password was set with another tool, it is not in the history yet. Add it now.
  const isUnknown = replaces !== undefined && !(await isRemembered(outer, account, replaces, 1));
  const hashes = await Promise.all([...(isUnknown ? [replaces] : []), password].map(slowHash));
  await writePassword(outer, account, password, {
    replaces,
    recheck,
    async conclude(change, entry) {
      await conclude(change, entry);
      for (const hash of hashes) await rememberPassword(change, account, hash);
      await noteNewPassword(change, { ...entry, id: account.id });
      await clearLockout(change, account.id);
      await endSessions(change, account.id, { except: change.actor.sessionId });
      await tellOwner(change, account, 'A senha foi trocada');
    },
  });
}
