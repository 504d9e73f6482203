import type { Generated, Selectable } from 'kysely';
import { groupBy } from '../../platform/common/collections.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { ordering, pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import type { Role } from '../../platform/permissions/permissions.ts';
import { underUnit } from '../../platform/permissions/scope.ts';
import { matching } from '../accounts/search.ts';

declare module '../../platform/database/database.ts' {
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
