import { sql } from 'kysely';
import { groupBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Group } from './groups.ts';

/** For each group, by its entry id, the groups that contain it at any depth. A cycle ends the walk. */
export async function groupsAbove(
  { db }: Services,
  entryIds: readonly string[],
): Promise<Map<string, Group[]>> {
  if (entryIds.length === 0) return new Map();
  const { rows } = await sql<Group & { start: string }>`
    with recursive walk(start, id, dn_key) as (
      select entry_id, id, dn_key from groups where entry_id = any(${entryIds})
      union
      select start, groups.id, groups.dn_key
      from walk join memberships on member_key = walk.dn_key join groups on groups.id = group_id
    )
    select start, groups.* from walk join groups using (id)
    where entry_id <> start order by name`.execute(db);
  return groupBy(rows, ({ start }) => start);
}
