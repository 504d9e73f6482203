import { sql } from 'kysely';
import { entitlementsById } from '../../access/catalogue/entitlements.ts';
import { openGrantsOf } from '../../access/grants/grants.ts';
import { checkDuties } from '../../access/separation-of-duties/check.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { reachingPrivilege } from '../../identity/accounts/privilege.ts';
import { securityIfPrivileged } from '../../identity/accounts/rule.ts';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import { failureOf, isOutage } from '../../platform/tasks/failure.ts';

/**
 * Judges what a reversal has just restored by today's catalogue and directory. A group may have become
 * administrator-level since the departure, or two entitlements may have come into conflict.
 */
export async function checkRegained(change: Change, accountId: string): Promise<void> {
  const account = await requireAccount(change, accountId);
  const privileged = account.privileged || (await regainsPrivilege(change, accountId));
  const objection = securityIfPrivileged({ ...account, privileged }, change.actor);
  if (objection) throw objection;

  const grants = (await openGrantsOf(change, [accountId])).get(accountId) ?? [];
  const entitlements = await entitlementsById(
    change,
    grants.map(({ entitlementId }) => entitlementId),
  );
  for (const entitlement of entitlements.values()) await checkDuties(change, account, entitlement);
}

/** Whether a group that the worker is about to put the account in is, or leads to, an administrator-level one. */
async function regainsPrivilege(services: Services, accountId: string): Promise<boolean> {
  const { rows: groups } = await sql<{ id: string; dn: string; privileged: boolean }>`
    select entry_id id, dn, groups.id in (select id from privileged_groups) privileged
    from group_orders join groups on entry_id = group_id
    where account_id = ${accountId} and wanted and removed_at is null`.execute(services.db);
  if (groups.some(({ privileged }) => privileged)) return true;
  if (!services.directory.seemsReachable()) return false;
  try {
    return (await reachingPrivilege(services, groups)).size > 0;
  } catch (error) {
    if (isOutage(failureOf(error))) return false;
    throw error;
  }
}
