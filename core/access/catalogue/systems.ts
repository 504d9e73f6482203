import { sql } from 'kysely';
import { selectAccounts, type Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { groupBy, idsOf, indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { versionOf } from '../../platform/common/stale.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, containing } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { entitlementsOfSystems } from './entitlements.ts';
import type { System } from './tables.ts';

export async function systemsById(
  { db }: Services,
  ids: readonly string[],
): Promise<Map<string, System>> {
  const query = db
    .selectFrom('systems')
    .selectAll()
    .where('id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function ownersOf(
  services: Services,
  systemIds: readonly string[],
): Promise<Map<string, Account[]>> {
  const owners = await selectAccounts(services)
    .innerJoin('systemOwners', 'systemOwners.accountId', 'accounts.id')
    .select('systemId')
    .where('systemId', '=', anyOf(systemIds))
    .where(
      sql<boolean>`accounts.id in (select account_id from role_assignments where role = 'OWNER')`,
    )
    .orderBy('search')
    .execute();
  return groupBy(owners, ({ systemId }) => systemId);
}

/** Locks the catalogue until this transaction ends. Take this lock before any account's lock. */
export async function holdCatalogue(
  { db }: Change,
  mode: 'read' | 'write' = 'read',
): Promise<void> {
  const lock = mode === 'read' ? sql`pg_advisory_xact_lock_shared` : sql`pg_advisory_xact_lock`;
  await sql`select ${lock}(hashtext('catalogue'))`.execute(db);
}

export async function getSystem(context: Context, id: string): Promise<System | null> {
  authorizeSelf(context);
  return (await systemsById(context, [id])).get(asId(id)) ?? null;
}

export function listSystems(
  context: Context,
  request: ListRequest<{ q: string; ids: string[]; owned: boolean }>,
): Promise<Page<System>> {
  authorizeSelf(context);
  const { db, actor } = context;
  const { q, ids, owned } = request.filter ?? {};
  let query = db.selectFrom('systems').selectAll().orderBy('search');
  if (q) query = query.where('search', 'like', containing(fold(q)));
  if (ids) query = query.where('id', '=', anyOf(ids.map(asId)));
  if (owned)
    query = query.where('id', '=', anyOf(actor.roles.flatMap(({ systems }) => systems ?? [])));
  return pageOf(db, query, request);
}

/** For each system, a digest of everything that its form edits. */
export async function systemVersions(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const systems = await systemsById(services, ids);
  const owners = await ownersOf(services, [...systems.keys()]);
  const levels = await entitlementsOfSystems(services, [...systems.keys()]);
  return new Map(
    [...systems].map(([id, system]) => [
      id,
      versionOf([system, idsOf(owners.get(id) ?? []).sort(), levels.get(id)]),
    ]),
  );
}
