import { sql, type SelectQueryBuilder } from 'kysely';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { asId } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorizeSelf } from '../../platform/permissions/authorize.ts';
import { LEVELS, type AccessLevel, type Entitlement } from './tables.ts';

const LEVEL_NAMES: Record<AccessLevel, Text> = {
  READ: { pt: 'Consulta', en: 'Read' },
  OPERATE: { pt: 'Operação', en: 'Operate' },
  ADMINISTER: { pt: 'Administração', en: 'Administer' },
};

/** Such as `Processos · Consulta`. */
export function nameOf({ systemName, level }: Pick<Entitlement, 'systemName' | 'level'>): Text {
  const { pt, en } = LEVEL_NAMES[level];
  return { pt: `${systemName} · ${pt}`, en: `${systemName} · ${en}` };
}

export function rankOf({ level }: { level: AccessLevel }): number {
  return LEVELS.indexOf(level);
}

function selectEntitlements({
  db,
}: Services): SelectQueryBuilder<Tables, 'entitlements' | 'systems', Entitlement> {
  return db
    .selectFrom('entitlements')
    .innerJoin('systems', 'systems.id', 'systemId')
    .selectAll('entitlements')
    .select('systems.name as systemName')
    .orderBy('systems.search')
    .orderBy(sql`array_position(${LEVELS}::text[], level)`);
}

/** Every entitlement on offer: by system, lowest level first. */
export function readCatalogue(services: Services): Promise<Entitlement[]> {
  return selectEntitlements(services).where('retired', '=', false).execute();
}

/** Retired levels too: a conflict that names one still covers the levels above it. */
export function everyLevel(services: Services): Promise<Entitlement[]> {
  return selectEntitlements(services).execute();
}

/** Retired ones too. */
export async function entitlementsById(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, Entitlement>> {
  const query = selectEntitlements(services).where('entitlements.id', '=', anyOf(ids.map(asId)));
  return indexBy(await query.execute(), ({ id }) => id);
}

export async function entitlementsOfSystems(
  services: Services,
  systemIds: readonly string[],
): Promise<Map<string, Entitlement[]>> {
  const query = selectEntitlements(services)
    .where('retired', '=', false)
    .where('systemId', '=', anyOf(systemIds));
  return groupBy(await query.execute(), ({ systemId }) => systemId);
}

/** The entitlement on offer that a caller named in `field`. */
export async function requireEntitlement(
  services: Services,
  field: string,
  id: string,
): Promise<Entitlement> {
  const [entitlement] = (await entitlementsById(services, [id])).values();
  if (entitlement && !entitlement.retired) return entitlement;
  throw badInput(field, {
    pt: 'Este acesso não está no catálogo.',
    en: 'This access is not in the catalogue.',
  });
}

export function listEntitlements(
  context: Context,
  request: ListRequest<{ systemId: string; ids: string[] }>,
): Promise<Page<Entitlement>> {
  authorizeSelf(context);
  const { systemId, ids } = request.filter ?? {};
  let query = selectEntitlements(context).where('retired', '=', false);
  if (systemId) query = query.where('systemId', '=', asId(systemId));
  if (ids) query = query.where('entitlements.id', '=', anyOf(ids.map(asId)));
  return pageOf(context.db, query, request);
}
