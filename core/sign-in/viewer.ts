import { requireAccount, type Account } from '../accounts/account.ts';
import type { Context } from '../context.ts';
import type { Person, ScopedRole } from '../permissions/actor.ts';
import { permissionsOf, type Permission } from '../permissions/permissions.ts';
import { rolesOf } from '../roles/assignments.ts';

export interface Viewer extends Person {
  account: Account;
  roles: ScopedRole[];
  permissions: Permission[];
  mustEnrolSecondFactor: boolean;
}

export async function getViewer(context: Context): Promise<Viewer | null> {
  const { person, roles } = context.actor;
  if (!person) return null;
  return {
    ...person,
    account: await requireAccount(context, person.id),
    roles,
    permissions: permissionsOf(roles.map(({ role }) => role)),
    mustEnrolSecondFactor: roles.length === 0 && (await rolesOf(context, [person.id])).size > 0,
  };
}
