import { mayBeSignedIn, type Account } from '../../identity/accounts/account.ts';
import type { Cause } from '../../identity/failed-attempts/causes.ts';
import { recordFailure } from '../../identity/failed-attempts/record.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { signInFailed } from './events.ts';
import { clearLockout, reserveAttempt, returnAttempt } from './lockout.ts';

interface Credentials {
  password: string;
  /** Asked only after the password was right. */
  checkSecondFactor?(): Promise<boolean>;
}

/** Judges one attempt, within the tries that Art. 10 allows. A refusal is audited with its cause. */
export async function checkAttempt(
  permit: Permit,
  account: Account,
  judge: () => Promise<Cause | null>,
): Promise<boolean> {
  const cause = await causeOfRefusal(permit, account, judge);
  if (cause) await recordFailure(permit, signInFailed, account, cause);
  return !cause;
}

async function causeOfRefusal(
  permit: Permit,
  account: Account,
  judge: () => Promise<Cause | null>,
): Promise<Cause | null> {
  if (!mayBeSignedIn(account)) return 'barred';
  if (account.lockoutEndsAt || !(await reserveAttempt(permit, account.id))) return 'locked-out';
  const cause = await judge().catch(async (error: unknown) => {
    await returnAttempt(permit, account.id);
    throw error;
  });
  if (cause) return cause;
  await returnAttempt(permit, account.id);
  await clearLockout(permit, account.id);
  return null;
}

/** Asks the directory. A password that it calls right but expired passes, so that it can be changed. */
export async function checkCredentials(
  permit: Permit,
  account: Account,
  { password, checkSecondFactor }: Credentials,
): Promise<{ expired: boolean } | null> {
  let expired = false;
  const passes = await checkAttempt(permit, account, async () => {
    const bind = await permit.directory.tryBind(account.dn, password);
    expired = bind.expired ?? false;
    if (!bind.accepted && !expired) return 'wrong-password';
    return checkSecondFactor && !(await checkSecondFactor()) ? 'wrong-code' : null;
  });
  return passes ? { expired } : null;
}
