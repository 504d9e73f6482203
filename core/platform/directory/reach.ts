import { groupBy, indexBy } from '../common/collections.ts';
import type { Membership, Named, Reached, Suspicion } from './directory.ts';
import type { Profile } from './profile.ts';

/** Follows each entry's groups upwards, one search for each level. A cycle ends the walk. */
export async function readReach(
  profile: Profile,
  entries: Named[],
  suspected?: Suspicion[],
): Promise<Reached[]> {
  const [named, implied] = await Promise.all([
    profile.readMemberships(entries, suspected),
    profile.readImpliedGroups(entries),
  ]);
  const reached = [
    ...implied,
    ...named.map((each): Reached => ({ ...groupOf(each), by: 'NAME', through: each.value })),
  ];
  const pair = ({ entryId, groupId }: Reached): string => `${entryId} ${groupId}`;
  const seen = new Set(reached.map(pair));
  const parents = new Map<string, Membership[]>();

  for (let level = [...reached]; level.length > 0;) {
    const unread = indexBy(
      level.filter(({ groupId }) => !parents.has(groupId)),
      ({ groupId }) => groupId,
    );
    const groups = [...unread.values()].map(({ groupId, groupDn }) => ({
      id: groupId,
      dn: groupDn,
    }));
    const found = groupBy(await profile.readMemberships(groups), ({ entryId }) => entryId);
    for (const { id } of groups) parents.set(id, found.get(id) ?? []);

    const next: Reached[] = [];
    for (const { entryId, groupId, groupName, isFixed } of level) {
      for (const parent of parents.get(groupId) ?? []) {
        const outer: Reached = {
          ...groupOf(parent),
          entryId,
          isFixed,
          by: 'NESTING',
          through: groupName,
        };
        if (!seen.has(pair(outer))) next.push(outer);
        seen.add(pair(outer));
      }
    }
    for (const each of next) reached.push(each);
    level = next;
  }
  return reached;
}

function groupOf({
  entryId,
  groupId,
  groupName,
  groupDn,
  isPrivileged,
  isFixed,
}: Membership): Omit<Reached, 'by' | 'through'> {
  return { entryId, groupId, groupName, groupDn, isPrivileged, isFixed };
}
