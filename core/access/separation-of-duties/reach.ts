import { rankOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';

type Step = Pick<Entitlement, 'id' | 'systemId' | 'level' | 'groupIds'>;

/**
 * The entitlements that someone has in effect: those in `held`, those reached through `groupIds`,
 * and every level below them. A group counts for a level only if no lower level of the same system
 * uses it too.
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
