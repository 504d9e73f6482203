import { sql } from 'kysely';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { adoptMembers, directMembers, type Member } from './adopt.ts';
import { closeGrants } from './lifecycle.ts';
import { followGrants } from './memberships.ts';
import type { Grant } from './tables.ts';

interface Regrouping {
  /** The entitlement's. */
  id: string;
  dropped: string[];
  added: string[];
}

const without = (ids: string[], others: string[]): string[] =>
  ids.filter((id) => !others.includes(id));

const groupsIn = (catalogue: Entitlement[]): string[] =>
  catalogue.flatMap(({ groupIds }) => groupIds);

/** Brings grants in line with a catalogue whose groups have changed. */
export async function regroupGrants(
  change: Change,
  before: Entitlement[],
  after: Entitlement[],
): Promise<void> {
  const regroupings = before
    .map(({ id, groupIds: old }) => {
      const groupIds = after.find((each) => each.id === id)?.groupIds ?? [];
      return { id, dropped: without(old, groupIds), added: without(groupIds, old) };
    })
    .filter(({ dropped, added }) => dropped.length + added.length > 0);
  const newcomers = await directMembers(change, without(groupsIn(after), groupsIn(before)));
  const holders = await change.db
    .selectFrom('grants')
    .select('accountId')
    .where('entitlementId', '=', anyOf(idsOf(regroupings)))
    .where('state', '<>', 'ENDED')
    .execute();
  // Lock all the accounts at once: a second batch of locks could deadlock with a worker's.
  await lockAccounts(
    change,
    [...holders, ...newcomers].map(({ accountId }) => accountId),
  );

  let members = newcomers;
  for (const regrouping of regroupings) {
    members = members.concat(await replaceGroups(change, regrouping));
  }
  // The lowest level comes first, so a group that several levels share is adopted into it.
  for (const entitlement of after) {
    const own = members.filter(({ groupId }) => entitlement.groupIds.includes(groupId));
    await adoptMembers(change, entitlement, own);
  }
}

/**
 * Applies an entitlement's new groups to its grants. A requested grant gains the added groups and
 * loses the dropped ones, in the directory too. A legacy or adopted grant only stops covering the
 * dropped groups, and the person stays in them. Those memberships are returned, so that the level
 * that now has the group can adopt them.
 */
async function replaceGroups(
  change: Change,
  { id, dropped, added }: Regrouping,
): Promise<Member[]> {
  const { rows } = await sql<Grant & { oldGroupIds: string[] }>`
    update grants set group_ids = array(
      select unnest(old.group_ids || case when old.origin = 'REQUEST' then ${added}::uuid[] end)
      except select unnest(${dropped}::uuid[]))
    from grants old
    where old.id = grants.id and grants.entitlement_id = ${id} and grants.state <> 'ENDED'
    returning grants.*, old.group_ids old_group_ids`.execute(change.db);

  const approved = rows.filter(({ origin, state }) => origin === 'REQUEST' && state === 'ACTIVE');
  await closeGrants(
    change,
    rows.filter(({ groupIds }) => groupIds.length === 0),
    'UNMANAGED',
  );
  await followGrants(
    change,
    approved.map(({ accountId }) => ({ accountId, groupIds: [...dropped, ...added] })),
  );
  return rows
    .filter(({ origin }) => origin !== 'REQUEST')
    .flatMap(({ accountId, groupIds, oldGroupIds }) =>
      without(oldGroupIds, groupIds).map((groupId) => ({ accountId, groupId })),
    );
}
