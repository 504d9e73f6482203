import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { isSubstitute } from '../../identity/substitutions/substitutions.ts';
import type { Context } from '../../platform/context.ts';
import type { Person, ScopedRole } from '../../platform/permissions/actor.ts';
import { permissionsOf, type Permission } from '../../platform/permissions/permissions.ts';
import { can } from '../../platform/permissions/scope.ts';
import { secondFactorsOf } from '../second-factor/totp.ts';

export interface Viewer extends Person {
  account: Account;
  roles: ScopedRole[];
  permissions: Permission[];
  mustEnrolSecondFactor: boolean;
  mustChangePassword: boolean;
}

export async function getViewer(context: Context): Promise<Viewer | null> {
  const { person, roles, mustChangePassword = false } = context.actor;
  if (!person) return null;
  return {
    ...person,
    account: await requireAccount(context, person.id),
    roles,
    permissions: permissionsOf(roles.map(({ role }) => role)).filter((name) =>
      can(context.actor, name),
    ),
    mustChangePassword,
    mustEnrolSecondFactor:
      !mustChangePassword && roles.length === 0 && (await needsSecondFactor(context, person)),
  };
}

/** A substitute is asked before the period, so that the role works from its first day. */
async function needsSecondFactor(context: Context, { id }: Person): Promise<boolean> {
  if ((await rolesOf(context, [id])).size > 0) return true;
  return (
    (await isSubstitute(context, id)) && !(await secondFactorsOf(context, [id])).get(id)?.endorsed
  );
}
