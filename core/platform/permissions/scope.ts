import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Maybe } from '../common/input.ts';
import type { Actor, ScopedRole } from './actor.ts';
import { rolesWith, type Permission } from './permissions.ts';

/** Where something is. What has no known unit is in national scope only. */
export interface Place {
  unitCode: string | null;
  systemId?: string;
}

function isTrusted({ kind }: Actor): boolean {
  return kind === 'SYSTEM' || kind === 'COMMAND_LINE';
}

function covers({ units, systems }: ScopedRole, { unitCode, systemId }: Place): boolean {
  if (systems) return systems.some((id) => id === systemId);
  return !units || units.some((code) => code === unitCode);
}

/** The roles that give `permission` over `place`, or anywhere if there is none. The actor's own come first. */
export function rolesCovering(actor: Actor, permission: Permission, place?: Place): ScopedRole[] {
  return actor.roles
    .filter(
      ({ role, only }) =>
        rolesWith(permission).includes(role) && (only?.includes(permission) ?? true),
    )
    .filter((role) => !place || covers(role, place))
    .sort((a, b) => Number(!!a.onBehalfOf) - Number(!!b.onBehalfOf));
}

/**
 * Drops the roles with a conflict of interest: those where the actor, or the holder they substitute
 * for, is in `interested`.
 */
export function impartial(
  actor: Actor,
  roles: ScopedRole[],
  interested: Maybe<string>[],
): ScopedRole[] {
  return roles.filter(({ onBehalfOf }) =>
    [actor.person, onBehalfOf].every((person) => !person || !interested.includes(person.id)),
  );
}

export function can(actor: Actor, permission: Permission, place?: Place): boolean {
  return isTrusted(actor) || rolesCovering(actor, permission, place).length > 0;
}

/** The actor as the trail names them when they use `role`. */
export function actingAs(actor: Actor, role: ScopedRole | undefined): Actor {
  return { ...actor, onBehalfOf: role?.onBehalfOf ?? null, holderByAccount: undefined };
}

/** The actor with one holder's roles alone, or with their own for null. */
export function inPlaceOf(actor: Actor, holderId: string | null): Actor {
  const roles = actor.roles.filter(({ onBehalfOf }) => (onBehalfOf?.id ?? null) === holderId);
  return actingAs({ ...actor, roles }, roles[0]);
}

/**
 * One actor for each person whose roles give `permission` over `place`: the actor's own first, then
 * each holder they substitute for. They are kept apart, so that two people's roles never add up to
 * something that neither could do alone.
 */
export function capacities(actor: Actor, permission: Permission, place: Place): Actor[] {
  const roles = rolesCovering(actor, permission, place);
  const holderIds = new Set(roles.map(({ onBehalfOf }) => onBehalfOf?.id ?? null));
  return [...holderIds].map((holderId) => inPlaceOf(actor, holderId));
}

/** The test of `can` as a WHERE condition. Without a column of system ids, an owner sees nothing. */
export function inScope(
  actor: Actor,
  permission: Permission,
  unitColumn: string | null,
  systemColumn?: string,
): RawBuilder<SqlBool> {
  const roles = rolesCovering(actor, permission);
  if (isTrusted(actor) || roles.some(({ units, systems }) => !units && !systems)) return sql`true`;
  const unit = unitColumn ? sql.ref(unitColumn) : sql`null::text`;
  const byUnit = sql<SqlBool>`${unit} = any(${roles.flatMap(({ units }) => units ?? [])})`;
  if (!systemColumn) return byUnit;
  return sql`(${byUnit} or ${sql.ref(systemColumn)} = any(${roles.flatMap(({ systems }) => systems ?? [])}))`;
}

/** The condition of a list's unit filter: that unit and those under it. */
export function underUnit(unitCode: Maybe<string>, column: string): RawBuilder<SqlBool> {
  return unitCode ? sql`${sql.ref(column)} = any(units_under(${unitCode}))` : sql`true`;
}
