import { sql } from 'kysely';
import type { Group } from '../../identity/groups/groups.ts';
import { asId } from '../../platform/common/input.ts';
import type { Context } from '../../platform/context.ts';
import { anyOf, containing } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';

/** The directory's groups, for an admin to pick from. */
export async function listGroups(
  context: Context,
  request: ListRequest<{ q: string; ids: string[] }>,
): Promise<Page<Group>> {
  const { db } = await authorize(context, 'catalogue:manage');
  const { q, ids } = request.filter ?? {};
  let query = db
    .selectFrom('groups')
    .selectAll()
    .where('removedAt', 'is', null)
    .orderBy('name')
    .orderBy('id');
  if (q) query = query.where(sql`concat(name, ' ', description)`, 'ilike', containing(q.trim()));
  if (ids) query = query.where('id', '=', anyOf(ids.map(asId)));
  return pageOf(db, query, request);
}
