import { sql } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { chunks, idsOf } from '../../platform/common/collections.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { adoptMembers, auditAdoptions, directMembers, inGroups, type Member } from './adopt.ts';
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

/** A group may have everyone in it, so only this many people's grants are in memory at a time. */
export const ACCOUNTS_PER_STEP = 2000;

/** Brings grants in line with a catalogue whose groups have changed. Returns how many people it adopted. */
export async function regroupGrants(
  change: Change,
  before: Entitlement[],
  after: Entitlement[],
): Promise<number> {
  const regroupings = before
    .map(({ id, groupIds: old }) => {
      const groupIds = after.find((each) => each.id === id)?.groupIds ?? [];
      return { id, dropped: without(old, groupIds), added: without(groupIds, old) };
    })
    .filter(({ dropped, added }) => dropped.length + added.length > 0);
  const newGroupIds = without(groupsIn(after), groupsIn(before));
  // Lock all the accounts at once: a second batch of locks could deadlock with a worker's.
  const { rows: accounts } = await sql<{ id: string }>`
    select id from accounts where id in (
      select account_id from (${inGroups(newGroupIds)}) newcomers
      union select account_id from grants where entitlement_id = any(${idsOf(regroupings)}) and state <> 'ENDED')
    order by id for no key update`.execute(change.db);

  const tallies = after.map((level) => ({ level, people: 0, groupIds: new Set<string>() }));
  let adopted = 0;
  for (const accountIds of chunks(idsOf(accounts), ACCOUNTS_PER_STEP)) {
    let members = await directMembers(change, newGroupIds, accountIds);
    for (const regrouping of regroupings)
      members = members.concat(await replaceGroups(change, regrouping, accountIds));

    const people = new Set<string>();
    // The lowest level comes first, so a group that several levels share is adopted into it.
    for (const tally of tallies) {
      const own = members.filter(({ groupId }) => tally.level.groupIds.includes(groupId));
      for (const { accountId, groupIds } of await adoptMembers(change, tally.level, own)) {
        people.add(accountId);
        tally.people++;
        for (const id of groupIds) tally.groupIds.add(id);
      }
    }
    adopted += people.size;
    await change.storeEvents();
  }
  for (const tally of tallies) await auditAdoptions(change, tally.level, tally);
  return adopted;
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
  accountIds: string[],
): Promise<Member[]> {
  const { rows } = await sql<Grant & { oldGroupIds: string[] }>`
    update grants set group_ids = array(
      select unnest(old.group_ids || case when old.origin = 'REQUEST' then ${added}::uuid[] end)
      except select unnest(${dropped}::uuid[]))
    from grants old
    where old.id = grants.id and grants.entitlement_id = ${id} and grants.state <> 'ENDED'
      and grants.account_id = any(${accountIds})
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
