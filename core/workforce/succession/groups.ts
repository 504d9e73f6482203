import { sql } from 'kysely';
import { followGrants } from '../../access/grants/memberships.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import type { Replaced } from '../../identity/groups/succession.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';

/**
 * Brings groups that were made again in line with what was decided meanwhile: an old copy must not
 * bring back a revoked member, and a grant that found no group still adds its holder. Any other
 * difference is drift.
 */
export async function catchUpGroups(change: Change, groups: Replaced[]): Promise<void> {
  for (const { id, removedAt, owedAccountIds } of groups) {
    const { rows } = await sql<{ id: string }>`
      select account_id id from grants join accounts on accounts.id = account_id
      where ${id} = any(group_ids) and end_reason is distinct from 'UNMANAGED'
        and exists (select from entitlements where ${id} = any(group_ids))
        and not exists (select from holds where account_id = accounts.id and kind = 'DEPARTURE' and released_at is null)
        and case state
          when 'ACTIVE' then starts_at >= ${removedAt} or account_id = any(${owedAccountIds})
          when 'ENDED' then exists (
            select from memberships where group_id = ${id} and member_key in (dn_key, login_key))
        end
      group by account_id`.execute(change.db);
    await lockAccounts(change, idsOf(rows));
    await followGrants(
      change,
      rows.map((account) => ({ accountId: account.id, groupIds: [id] })),
    );
  }
}
