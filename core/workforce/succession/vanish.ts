import { openGrantsOf } from '../../access/grants/grants.ts';
import { endGrants } from '../../access/grants/lifecycle.ts';
import { followGrants } from '../../access/grants/memberships.ts';
import { requestsOnDeparture } from '../../access/requests/on-departure.ts';
import type { Account } from '../../identity/accounts/account.ts';
import { rolesOnDeparture } from '../../identity/roles/on-departure.ts';
import { recordLapsedSubstitutions } from '../../identity/substitutions/end.ts';
import type { Change } from '../../platform/commit.ts';
import { responsibilitiesOnDeparture } from '../technical-accounts/on-departure.ts';

/**
 * Ends what a locked account could do through its entry, which is gone. Holds, notices and the contract
 * stay, for a successor. `heirs` have one of its names now, so they are taken out of its granted groups.
 */
export async function endVanished(
  change: Change,
  account: Account,
  heirs: Account[],
): Promise<void> {
  const { db, now } = change;
  const { id } = account;
  // It stays privileged for as long as it has no entry, or a registrar could reopen it.
  await db
    .updateTable('accounts')
    .set({ vanishedAt: now, reachesPrivilege: account.privileged })
    .where('id', '=', id)
    .execute();
  if (account.privileged)
    await db
      .updateTable('holds')
      .set({ privileged: true })
      .where('accountId', '=', id)
      .where('releasedAt', 'is', null)
      .execute();
  await db.deleteFrom('oneTimeCodes').where('accountId', '=', id).execute();
  await db.deleteFrom('sessions').where('accountId', '=', id).execute();
  // A departure has ended the rest already.
  if (account.holdKinds.includes('DEPARTURE')) return;

  const grants = (await openGrantsOf(change, [id])).get(id) ?? [];
  await endGrants(change, grants, 'REMOVED_ELSEWHERE');
  const groupIds = grants
    .filter(({ state }) => state === 'ACTIVE')
    .flatMap((grant) => grant.groupIds);
  await followGrants(
    change,
    heirs.map((heir) => ({ accountId: heir.id, groupIds })),
  );
  for (const { end } of [rolesOnDeparture, requestsOnDeparture, responsibilitiesOnDeparture])
    await end(change, [account]);
  await recordLapsedSubstitutions(change);
}
