import { groupsById, groupsOf } from '../../identity/groups/groups.ts';
import { groupsAbove } from '../../identity/groups/nesting.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { openGrantsOf } from '../grants/grants.ts';
import { pendingRequestsOf } from '../requests/requests.ts';
import { entitlementsReached } from './reach.ts';
import type { DutyConflict } from './tables.ts';

/** What one person has, as far as conflicts go. */
export interface Holdings {
  /** The entitlements of their open grants and pending requests. */
  held: string[];
  /** Every group that they are in or have a grant for, and the groups that contain those. */
  groupIds: Set<string>;
}

export async function holdingsOf(
  services: Services,
  accountIds: string[],
): Promise<Map<string, Holdings>> {
  const grants = await openGrantsOf(services, accountIds);
  const pending = await pendingRequestsOf(services, accountIds);
  const memberships = await groupsOf(services, accountIds);
  const directOf = (id: string): string[] => [
    ...idsOf(memberships.get(id) ?? []),
    ...(grants.get(id) ?? []).flatMap(({ groupIds }) => groupIds),
  ];
  const outward = await withOuterGroups(services, accountIds.flatMap(directOf));
  return new Map(
    accountIds.map((id) => [
      id,
      {
        held: [...(grants.get(id) ?? []), ...(pending.get(id) ?? [])].map(
          ({ entitlementId }) => entitlementId,
        ),
        groupIds: new Set(directOf(id).flatMap((groupId) => outward.get(groupId) ?? [])),
      },
    ]),
  );
}

/** For each group, its own id and those of the groups that contain it. */
export async function withOuterGroups(
  services: Services,
  groupIds: string[],
): Promise<Map<string, string[]>> {
  const groups = [...(await groupsById(services, [...new Set(groupIds)])).values()];
  const above = await groupsAbove(
    services,
    groups.map(({ entryId }) => entryId),
  );
  return new Map(groups.map(({ id, entryId }) => [id, [id, ...idsOf(above.get(entryId) ?? [])]]));
}

/** How many of the conflict's two sides someone has. */
export function sidesHeld(
  { firstId, secondId }: DutyConflict,
  levels: Entitlement[],
  { held, groupIds }: Holdings,
): number {
  const reached = entitlementsReached(levels, held, groupIds);
  return [firstId, secondId].filter((id) => reached.has(id)).length;
}
