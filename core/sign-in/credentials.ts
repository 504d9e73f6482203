import { setTimeout as sleep } from 'node:timers/promises';
import type { Account } from '../accounts/account.ts';
import { isPersonal } from '../accounts/kinds.ts';
import { record } from '../commit.ts';
import type { Permit } from '../permissions/permit.ts';
import { signInFailed, type Cause } from './events.ts';
import { clearLockout, reserveAttempt, returnAttempt } from './lockout.ts';

interface Credentials {
  password: string;
  /** Asked only after the password was right. */
  checkSecondFactor?(): Promise<boolean>;
}

const REFUSAL_MS = 250;

/** A lockout does not end a login, or anyone could end one with five wrong passwords. */
export function mayBeSignedIn({ status, kind }: Account): boolean {
  return (status === 'ACTIVE' || status === 'LOCKED_OUT') && isPersonal(kind);
}

/** Asks the directory, within the tries that Art. 10 allows. A refusal is audited with its cause. */
export async function checkCredentials(
  permit: Permit,
  account: Account,
  credentials: Credentials,
): Promise<boolean> {
  const cause = await judge(permit, account, credentials);
  if (cause) await record(permit, signInFailed, account, { cause });
  return !cause;
}

async function judge(
  permit: Permit,
  account: Account,
  { password, checkSecondFactor }: Credentials,
): Promise<Cause | null> {
  if (!mayBeSignedIn(account)) return 'barred';
  if (account.lockoutEndsAt || !(await reserveAttempt(permit, account.id))) return 'locked-out';
  const bind = await permit.directory
    .tryBind(account.dn, password)
    .catch(async (error: unknown) => {
      await returnAttempt(permit, account.id);
      throw error;
    });
  if (!bind.accepted) return 'wrong-password';
  if (checkSecondFactor && !(await checkSecondFactor())) return 'wrong-code';
  await clearLockout(permit, account.id);
  return null;
}

/** Makes every refusal take the same time, so that its speed does not tell whether a login exists. */
export async function refusingSlowly<Result>(check: () => Promise<Result>): Promise<Result> {
  const floor = sleep(REFUSAL_MS);
  try {
    return await check();
  } catch (error) {
    await floor;
    throw error;
  }
}
