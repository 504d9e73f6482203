import type { Generated, Selectable } from 'kysely';
import { matching } from '../accounts/search.ts';
import { groupBy } from '../common/collections.ts';
import type { Context, Services } from '../context.ts';
import { anyOf, type Tables } from '../database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../database/page.ts';
import { authorize } from '../permissions/authorize.ts';
import type { Role } from '../permissions/permissions.ts';
import { underUnit } from '../permissions/scope.ts';

declare module '../database/database.ts' {
  interface Tables {
    roleAssignments: {
      id: Generated<string>;
      accountId: string;
      role: Role;
      /** Null for national scope. */
      unitCode: string | null;
      grantedAt: Date;
      grantedBy: string | null;
    };
  }
}

export type RoleAssignment = Selectable<Tables['roleAssignments']>;

export async function rolesOf(
  { db }: Services,
  accountIds: readonly string[],
): Promise<Map<string, RoleAssignment[]>> {
  const assignments = await db
    .selectFrom('roleAssignments')
    .selectAll()
    .where('accountId', '=', anyOf(accountIds))
    .orderBy('grantedAt')
    .execute();
  return groupBy(assignments, ({ accountId }) => accountId);
}

export async function listRoleAssignments(
  context: Context,
  request: ListRequest<{ q: string; role: Role; unitCode: string }>,
): Promise<Page<RoleAssignment>> {
  const { db } = await authorize(context, 'role:read');
  const { q, role, unitCode } = request.filter ?? {};
  const order = ordering(request.sort, {
    name: 'search',
    role: 'role',
    unitCode: 'roleAssignments.unitCode',
    grantedAt: 'grantedAt',
  });
  let query = db
    .selectFrom('roleAssignments')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('roleAssignments')
    .where(matching(q))
    .where(underUnit(unitCode, 'roleAssignments.unitCode'))
    .orderBy(...order)
    .orderBy('roleAssignments.id');
  if (role) query = query.where('role', '=', role);
  return pageOf(db, query, request);
}
