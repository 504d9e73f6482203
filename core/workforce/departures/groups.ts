import { WHY } from '../../enforcement/standing/leftover.ts';
import type { AccessItem } from '../../identity/accounts/on-departure.ts';
import { groupsAbove } from '../../identity/groups/nesting.ts';
import { indexBy } from '../../platform/common/collections.ts';
import { verbatim } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';

export interface NamedGroup {
  groupId: string;
  groupName: string;
}

/** A person's own groups, then those that they reach through them. */
export async function groupItems(services: Services, groups: NamedGroup[]): Promise<AccessItem[]> {
  const direct = indexBy(groups, ({ groupId }) => groupId);
  const above = await groupsAbove(services, [...direct.keys()]);
  const nested = [...direct.values()].flatMap(({ groupId, groupName }) =>
    (above.get(groupId) ?? []).map((group) => ({ ...group, through: groupName })),
  );
  return [
    ...[...direct.values()].map(({ groupName }): AccessItem => ({
      kind: 'GROUP',
      name: verbatim(groupName),
      detail: null,
    })),
    ...[...indexBy(nested, ({ entryId }) => entryId).values()]
      .filter(({ entryId }) => !direct.has(entryId))
      .map(({ name, through }): AccessItem => ({
        kind: 'NESTED_GROUP',
        name: verbatim(name),
        detail: WHY.through(through),
      })),
  ];
}

export function groupItem(name: string): AccessItem {
  return { kind: 'GROUP', name: verbatim(name), detail: null };
}
