import { groupsById } from '../../identity/groups/groups.ts';
import { requireUnit } from '../../identity/units/units.ts';
import type { Change } from '../../platform/commit.ts';
import { asId, boundedList, requiredText } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import { nameOf } from './entitlements.ts';
import { LEVELS, type Entitlement, type EntitlementTerms, type System } from './tables.ts';

const MAX_GROUPS = 20;
const MAX_HOURS = 2 * 366 * 24;

/** Makes these the system's levels, and retires its others. */
export async function storeEntitlements(
  change: Change,
  { id: systemId }: System,
  inputs: EntitlementTerms[],
  catalogue: Entitlement[],
): Promise<void> {
  const levels = boundedList(
    'entitlements',
    inputs.map(({ level }) => level),
    LEVELS.length,
  );
  if (levels.length < inputs.length) {
    throw badInput('entitlements', {
      pt: 'Cada nível só pode aparecer uma vez.',
      en: 'Each level can appear only once.',
    });
  }
  for (const input of inputs) {
    const terms = { ...(await validTerms(change, input)), retired: false };
    await change.db
      .insertInto('entitlements')
      .values({ systemId, ...terms })
      .onConflict((onLevel) => onLevel.columns(['systemId', 'level']).doUpdateSet(terms))
      .execute();
  }
  const dropped = catalogue.filter(
    (each) => each.systemId === systemId && !levels.includes(each.level),
  );
  for (const entitlement of dropped) await retire(change, entitlement);
}

async function retire({ db }: Change, entitlement: Entitlement): Promise<void> {
  const { id } = entitlement;
  const inUse = await db
    .selectFrom('grants')
    .select('id')
    .where((eb) =>
      eb.and([
        eb('entitlementId', '=', id),
        eb('state', '<>', 'ENDED'),
        eb('endsAt', 'is not', null),
      ]),
    )
    .unionAll(
      db
        .selectFrom('accessRequests')
        .select('id')
        .where((eb) => eb.and({ entitlementId: id, state: 'PENDING' })),
    )
    .executeTakeFirst();
  if (inUse) {
    const { pt, en } = nameOf(entitlement);
    throw conflict({
      pt: `${pt} ainda tem acessos concedidos ou pedidos. Encerre-os antes de retirar o nível.`,
      en: `${en} still has grants or requests. End them before retiring the level.`,
    });
  }
  await db
    .updateTable('entitlements')
    .set({ retired: true, groupIds: [] })
    .where('id', '=', id)
    .execute();
}

async function validTerms(change: Change, input: EntitlementTerms): Promise<EntitlementTerms> {
  const { level, defaultHours, maxHours } = input;
  const groupIds = boundedList('groupIds', input.groupIds.map(asId), MAX_GROUPS);
  const groups = await groupsById(change, groupIds);
  if (groupIds.some((id) => groups.get(id)?.removedAt !== null)) {
    throw badInput('groupIds', {
      pt: 'Um dos grupos não existe mais no diretório.',
      en: 'One of the groups is no longer in the directory.',
    });
  }
  if (defaultHours < 1 || defaultHours > maxHours || maxHours > MAX_HOURS) {
    throw badInput('maxHours', {
      pt: 'A duração padrão vai de uma hora até a máxima, e a máxima vai até dois anos.',
      en: 'The default duration is from one hour to the longest, and the longest is up to two years.',
    });
  }
  const eligibleUnitCodes = [...new Set(input.eligibleUnitCodes)];
  for (const code of eligibleUnitCodes) await requireUnit(change, 'eligibleUnitCodes', code);
  return {
    level,
    defaultHours,
    maxHours,
    revertsDrift: input.revertsDrift,
    description: requiredText('description', input.description),
    groupIds,
    eligibleKinds: [...new Set(input.eligibleKinds)],
    eligibleUnitCodes,
    privileged: input.privileged || level === 'ADMINISTER',
  };
}
