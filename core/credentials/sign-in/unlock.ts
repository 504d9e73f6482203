import { readAgain } from '../../enforcement/reconcile/apply.ts';
import {
  isLockedInDirectory,
  requireAccount,
  type Account,
} from '../../identity/accounts/account.ts';
import { observeEntries } from '../../identity/accounts/mirror.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import {
  authorizeAccount,
  notSelf,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { commit, record } from '../../platform/commit.ts';
import type { Context, Services } from '../../platform/context.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { accountUnlocked, unlockProven } from './events.ts';
import { clearLockout } from './lockout.ts';

export const unlockRule: AccountRule = {
  permission: 'account:unlock',
  objections: [
    notSelf({ pt: 'Ninguém destrava a própria conta.', en: 'Nobody unlocks their own account.' }),
    stillInDirectory,
  ],
  isUseful: ({ status }) => status === 'LOCKED_OUT',
};

/** Ends a lockout after wrong passwords (Art. 5). It never lifts a hold. */
export async function unlockAccount(context: Context, accountId: string): Promise<Account> {
  const { permit, account } = await authorizeAccount(context, unlockRule, accountId);
  await commit(permit, async (change) => {
    await clearLockout(change, account.id);
    change.audit(accountUnlocked, account, {});
    change.schedule('unlock', account.id);
  });
  await awaitDirectory(context, account.id);
  return requireAccount(context, account.id);
}

export async function unlockInDirectory(services: Services, accountId: string): Promise<void> {
  const { directory, clock } = services;
  const account = await requireAccount(services, accountId);
  const [before] = (await directory.readAccounts([account.entryId ?? ''])).values();
  if (!before) return void (await refreshed(services, account));
  await directory.unlock(before);
  const readAt = clock.now();
  const entry = await readAgain(directory, before);
  await observeEntries(services, [entry], readAt);
  if (isLockedInDirectory(before, readAt) && !isLockedInDirectory(entry, readAt))
    await record(asSystem(services), unlockProven, account, {});
}
