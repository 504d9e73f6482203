import type { Change } from '../../platform/commit.ts';
import { anyOf } from '../../platform/database/database.ts';

/** A grant or a departure may have settled an open finding about one of these accounts. */
export async function recheckDrift(change: Change, accountIds: string[]): Promise<void> {
  const open = await change.db
    .selectFrom('driftFindings')
    .select('id')
    .where('isCurrent', '=', true)
    .where('accountId', '=', anyOf(accountIds))
    .executeTakeFirst();
  if (open) change.schedule('find-drift', '');
}
