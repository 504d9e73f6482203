import { sql } from 'kysely';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import type { Change } from '../../platform/commit.ts';
import { followGrants } from '../grants/memberships.ts';

/**
 * Restores group access after an entry is moved or renamed. A directory without referential
 * integrity leaves the old name in its groups. Nobody revoked that access, so the new name is
 * added, once, to each of those groups that an active grant covers.
 */
export async function followRenames(change: Change): Promise<void> {
  const { rows } = await sql<{ accountId: string; groupIds: string[] }>`
    with renamed as (update former_names set followed = true where not followed returning *)
    select account_id, array_agg(group_id) group_ids from renamed join memberships using (member_key)
    where exists (select from grants
      where account_id = renamed.account_id and state = 'ACTIVE' and group_id = any(group_ids))
    group by account_id`.execute(change.db);
  await lockAccounts(
    change,
    rows.map(({ accountId }) => accountId),
  );
  await followGrants(change, rows);
}
