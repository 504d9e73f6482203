import { isDeepStrictEqual } from 'node:util';
import { commit, type Change } from '../commit.ts';
import { idsOf } from '../common/collections.ts';
import { asId, boundedList, MAX_NAME_LENGTH, requiredText, type Maybe } from '../common/input.ts';
import { badInput, conflict, notFound } from '../common/refusal.ts';
import { fold, type Text } from '../common/text.ts';
import type { Context } from '../context.ts';
import { violates } from '../database/constraints.ts';
import { regroupGrants } from '../grants/regroup.ts';
import { groupsById } from '../groups/groups.ts';
import { authorize, deny } from '../permissions/authorize.ts';
import { rolesOf } from '../roles/assignments.ts';
import { grantRole } from '../roles/manage.ts';
import { requireUnit } from '../units/units.ts';
import { nameOf, readCatalogue } from './entitlements.ts';
import { systemSaved } from './events.ts';
import { outlineSystem } from './outline.ts';
import { holdCatalogue, ownersOf, systemsById } from './systems.ts';
import { LEVELS, type Entitlement, type EntitlementTerms, type System } from './tables.ts';

export interface SystemInput {
  name: string;
  description: string;
  ownerIds: string[];
  entitlements: EntitlementTerms[];
}

const MAX_OWNERS = 20;
const MAX_GROUPS = 20;
const MAX_HOURS = 2 * 366 * 24;

export async function saveSystem(
  context: Context,
  id: Maybe<string>,
  input: SystemInput,
): Promise<System> {
  const permit = await authorize(context, 'catalogue:manage');
  const ownerIds = boundedList('ownerIds', input.ownerIds.map(asId), MAX_OWNERS);
  const owners = id ? ((await ownersOf(context, [asId(id)])).get(asId(id)) ?? []) : [];
  const self = context.actor.person?.id ?? '';
  if (ownerIds.includes(self) && !idsOf(owners).includes(self)) {
    const why = {
      pt: 'Ninguém se nomeia gestor de um sistema.',
      en: 'Nobody names themselves a system’s owner.',
    };
    await deny(context, 'catalogue:manage', undefined, why);
  }

  return commit(permit, async (change) => {
    await holdCatalogue(change, 'write');
    const catalogue = await readCatalogue(change);
    const before = id ? await outlineSystem(change, asId(id)) : [];
    const system = await storeSystem(change, id, input);
    await storeOwners(change, system, ownerIds);
    await storeEntitlements(change, system, input.entitlements, catalogue);

    const after = await outlineSystem(change, system.id);
    const only = (these: Text[], others: Text[]): Text[] =>
      these.filter((text) => !others.some((other) => isDeepStrictEqual(text, other)));
    const detail = { name: system.name, before: only(before, after), after: only(after, before) };
    change.audit(systemSaved, null, detail, system.id);
    await regroupGrants(change, catalogue, await readCatalogue(change));
    return system;
  });
}

async function storeSystem(change: Change, id: Maybe<string>, input: SystemInput): Promise<System> {
  const name = requiredText('name', input.name, MAX_NAME_LENGTH);
  const row = {
    name,
    description: requiredText('description', input.description),
    search: fold(name),
  };
  if (id && (await systemsById(change, [id])).size === 0) {
    throw notFound({ pt: 'Este sistema não existe.', en: 'There is no such system.' });
  }
  const taken = badInput('name', {
    pt: 'Já há um sistema com este nome.',
    en: 'A system has this name already.',
  });
  return change.db
    .insertInto('systems')
    .values({ ...row, id: id ?? undefined })
    .onConflict((onId) => onId.column('id').doUpdateSet(row))
    .returningAll()
    .executeTakeFirstOrThrow()
    .catch(violates('uniqueness', taken));
}

async function storeOwners(
  change: Change,
  { id: systemId }: System,
  ownerIds: string[],
): Promise<void> {
  const { db } = change;
  const roles = await rolesOf(change, ownerIds);
  for (const accountId of ownerIds) {
    if (!roles.get(accountId)?.some(({ role }) => role === 'OWNER'))
      await grantRole(change, { accountId, role: 'OWNER' });
  }
  await db.deleteFrom('systemOwners').where('systemId', '=', systemId).execute();
  await db
    .insertInto('systemOwners')
    .values(ownerIds.map((accountId) => ({ systemId, accountId })))
    .execute();
}

async function storeEntitlements(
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
    ...input,
    description: requiredText('description', input.description),
    groupIds,
    eligibleKinds: [...new Set(input.eligibleKinds)],
    eligibleUnitCodes,
    privileged: input.privileged || level === 'ADMINISTER',
  };
}
