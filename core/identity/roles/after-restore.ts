import { sql } from 'kysely';
import type { ScopedRole } from '../../platform/permissions/actor.ts';
import { permissionsOf } from '../../platform/permissions/permissions.ts';

export const isUnconfirmed = sql<boolean>`exists (select from switches where name = 'restored' and enabled)`;

const HARMLESS = /:read|^hold:block$|^departure:notify/;

/**
 * Limits a role after a restore, since it may have been revoked after the backup. Until an admin
 * confirms the roles, it can only read, block and give notice of a departure. Admins are not limited.
 */
export function untilConfirmed(role: ScopedRole): ScopedRole {
  if (role.role === 'ADMIN') return role;
  return { ...role, only: permissionsOf([role.role]).filter((name) => HARMLESS.test(name)) };
}
