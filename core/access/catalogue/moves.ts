import { sql } from 'kysely';
import { indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Member } from '../grants/adopt.ts';
import type { Grant } from '../grants/tables.ts';

/** One group that one open grant stands for. */
export interface Cover extends Member, Pick<Grant, 'origin' | 'state' | 'endsAt'> {
  grantId: string;
}

/** What an edit does to the groups of its parties, and of those who hold a requested grant. */
export interface Moves {
  /** Covers that the edit makes, and those that it ends. */
  gained: Cover[];
  lost: Cover[];
  /** Those who join include holders whose grant has yet to start. */
  joins: Member[];
  leaves: Member[];
}

export async function coversOf(
  { db }: Services,
  groupIds: string[],
  accountIds: string[],
): Promise<Cover[]> {
  const { rows } = await sql<Cover>`
    select grants.id grant_id, account_id, group_id, origin, state, ends_at
    from grants join accounts on accounts.id = account_id, unnest(group_ids) group_id
    where state <> 'ENDED' and group_id = any(${groupIds}) and account_id = any(${accountIds})
    order by search, account_id, group_id`.execute(db);
  return rows;
}

export const isRequested = ({ origin }: Cover): boolean => origin === 'REQUEST';
const isActive = ({ state }: Cover): boolean => state === 'ACTIVE';
const byGrant = ({ grantId, groupId }: Cover): string => `${grantId} ${groupId}`;
const byMember = ({ accountId, groupId }: Member): string => `${accountId} ${groupId}`;

function missingFrom<Item>(others: Item[], items: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set(others.map(keyOf));
  return [...indexBy(items, keyOf)].flatMap(([key, item]) => (keys.has(key) ? [] : [item]));
}

/** Only a requested grant moves its holder. `present` is who is in the groups now. */
export function movesBetween(before: Cover[], after: Cover[], present: Member[]): Moves {
  const gained = missingFrom(before, after, byGrant);
  const lost = missingFrom(after, before, byGrant);
  return {
    gained,
    lost,
    joins: missingFrom<Member>(present, gained.filter(isRequested), byMember),
    leaves: missingFrom<Member>(
      after.filter(isActive),
      lost.filter(isRequested).filter(isActive),
      byMember,
    ),
  };
}
