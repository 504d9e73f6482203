import { sql } from 'kysely';
import { reachingPrivilege } from '../../identity/accounts/privilege.ts';
import { followGroups } from '../../identity/groups/follow.ts';
import { groupsById, type Group } from '../../identity/groups/groups.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, containing } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { failureOf, isOutage } from '../../platform/tasks/failure.ts';
import { entitlementsById } from './entitlements.ts';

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

/** Which of these groups are administrator-level, as last synced. */
export async function privilegedAmong(
  { db }: Services,
  ids: readonly string[],
): Promise<Set<string>> {
  const { rows } = await sql<{
    id: string;
  }>`select id from privileged_groups where id = any(${ids})`.execute(db);
  return new Set(idsOf(rows));
}

/** The same, asking the directory too: the mirror lags, and lacks the groups outside its base. */
export async function checkPrivilegedAmong(
  services: Services,
  ids: string[],
): Promise<Set<string>> {
  const known = await privilegedAmong(services, ids);
  const others = [...(await groupsById(services, ids)).values()].filter(
    ({ id, removedAt }) => !known.has(id) && !removedAt,
  );
  const reaching = await reachingPrivilege(
    services,
    others.map(({ entryId, dn }) => ({ id: entryId, dn })),
  );
  return new Set([...known, ...idsOf(others.filter(({ entryId }) => reaching.has(entryId)))]);
}

export function groupIsGone({ name }: Group): Text {
  return {
    pt: `O grupo ${name} não existe mais no diretório. A Administração do Guarita precisa corrigir o catálogo.`,
    en: `The group ${name} no longer exists in the directory. Guarita’s administrators must correct the catalogue.`,
  };
}

/** Asks whether a level's groups still exist, before it is granted. While the directory is down, what was last seen counts. */
export async function refreshGroupsOf(services: Services, entitlementId: string): Promise<void> {
  if (!services.directory.seemsReachable()) return;
  const [entitlement] = (await entitlementsById(services, [entitlementId])).values();
  const groups = await groupsById(services, entitlement?.groupIds ?? []);
  try {
    await followGroups(
      services,
      [...groups.values()].map(({ entryId }) => entryId),
    );
  } catch (error) {
    if (!isOutage(failureOf(error))) throw error;
  }
}
