import { sql } from 'kysely';
import type { ScopedRole } from '../../platform/permissions/actor.ts';
import { permissionsOf } from '../../platform/permissions/permissions.ts';

export const isUnconfirmed = sql<boolean>`exists (select from switches where name = 'restored' and enabled)`;

const HARMLESS = /:read|^hold:block$|^departure:notify/;

/** A role may have been revoked since the backup. Until an admin has looked, it only reads and blocks. */
export function untilConfirmed(role: ScopedRole): ScopedRole {
  if (role.role === 'ADMIN') return role;
  return { ...role, only: permissionsOf([role.role]).filter((name) => HARMLESS.test(name)) };
}
