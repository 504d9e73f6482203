import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Maybe } from '../common/input.ts';
import type { Actor } from './actor.ts';
import { rolesWith, type Permission } from './permissions.ts';

/** The units where a permission holds. What has no known unit is in national scope only. */
export type Scope = 'national' | string[];

export function scopeOf(actor: Actor, permission: Permission): Scope {
  if (actor.kind === 'SYSTEM' || actor.kind === 'COMMAND_LINE') return 'national';
  const roles = actor.roles.filter(({ role }) => rolesWith(permission).includes(role));
  return roles.some(({ units }) => !units) ? 'national' : roles.flatMap(({ units }) => units ?? []);
}

/** Whether the actor holds `permission` over `place`, or anywhere if there is no place. */
export function can(
  actor: Actor,
  permission: Permission,
  place?: { unitCode: string | null },
): boolean {
  const scope = scopeOf(actor, permission);
  if (scope === 'national') return true;
  return place ? scope.some((code) => code === place.unitCode) : scope.length > 0;
}

/** The same test as a WHERE condition on a column of unit codes. */
export function inScope(actor: Actor, permission: Permission, column: string): RawBuilder<SqlBool> {
  const scope = scopeOf(actor, permission);
  return scope === 'national' ? sql`true` : sql`${sql.ref(column)} = any(${scope})`;
}

/** The condition of a list's unit filter: that unit and those under it. */
export function underUnit(unitCode: Maybe<string>, column: string): RawBuilder<SqlBool> {
  return unitCode ? sql`${sql.ref(column)} = any(units_under(${unitCode}))` : sql`true`;
}
