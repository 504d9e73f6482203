import { rankOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';

type Step = Pick<Entitlement, 'id' | 'systemId' | 'level' | 'groupIds'>;

/**
 * Pure: the entitlements that someone in these groups has in effect. A level is had through any group
 * that no lower level uses, and it includes the levels below it.
 */
export function entitlementsReached(
  catalogue: Step[],
  held: string[],
  groupIds: Set<string>,
): Set<string> {
  const below = (entitlement: Step): Step[] =>
    catalogue.filter(
      (other) => other.systemId === entitlement.systemId && rankOf(other) < rankOf(entitlement),
    );
  const had = catalogue.filter((entitlement) => {
    const shared = below(entitlement).flatMap((lower) => lower.groupIds);
    const own = entitlement.groupIds.filter((id) => !shared.includes(id));
    return held.includes(entitlement.id) || own.some((id) => groupIds.has(id));
  });
  return new Set(
    had.flatMap((entitlement) => [entitlement, ...below(entitlement)]).map(({ id }) => id),
  );
}
