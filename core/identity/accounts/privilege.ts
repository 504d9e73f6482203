import { sql } from 'kysely';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry, Named, Reached } from '../../platform/directory/directory.ts';
import { dnKey } from '../../platform/directory/dn.ts';
import { failureOf, isOutage } from '../../platform/tasks/failure.ts';
import { requireAccount, type Account } from './account.ts';

/** Asks the directory which of these entries, of accounts or of groups, reach an administrator-level group. */
export async function reachingPrivilege(
  { db, directory }: Services,
  entries: Named[],
): Promise<Set<string>> {
  if (entries.length === 0) return new Set();
  const [reached, { rows }] = await Promise.all([
    directory.readReach(entries),
    sql<{ dnKey: string }>`select dn_key from groups join privileged_groups using (id)`.execute(db),
  ]);
  const known = new Set(rows.map((group) => group.dnKey));
  const isAdministrative = (group: Reached): boolean =>
    group.isPrivileged || known.has(dnKey(group.groupDn));
  return new Set(reached.filter(isAdministrative).map(({ entryId }) => entryId));
}

/** Stores which of these accounts reach an administrator-level group now, and marks their holds. */
export async function recordPrivilege(services: Services, entries: AccountEntry[]): Promise<void> {
  if (entries.length === 0) return;
  const reaching = [...(await reachingPrivilege(services, entries))];
  await sql`
    with marked as (
      update holds set privileged = true from accounts
      where accounts.id = account_id and entry_id = any(${reaching}) and released_at is null and not privileged
    )
    update accounts set reaches_privilege = not reaches_privilege
    where entry_id = any(${idsOf(entries)}) and reaches_privilege <> (entry_id = any(${reaching}))`.execute(
    services.db,
  );
}

/**
 * The account with its privilege read from the directory, for a decision that depends on it. The mirror
 * lags, and lacks the groups outside its base. While the directory is down, what was last seen counts.
 */
export async function checkPrivilege(services: Services, account: Account): Promise<Account> {
  const { directory } = services;
  if (
    !account.entryId ||
    (account.privileged && !account.reachesPrivilege) ||
    !directory.seemsReachable()
  )
    return account;
  try {
    await recordPrivilege(services, [
      ...(await directory.readAccounts([account.entryId])).values(),
    ]);
  } catch (error) {
    if (!isOutage(failureOf(error))) throw error;
  }
  return requireAccount(services, account.id);
}
