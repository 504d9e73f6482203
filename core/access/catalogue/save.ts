import { isDeepStrictEqual } from 'node:util';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import {
  asId,
  boundedList,
  MAX_NAME_LENGTH,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import { fold, type Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { selfIds } from '../../platform/permissions/actor.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import { regroupGrants } from '../grants/regroup.ts';
import { readCatalogue } from './entitlements.ts';
import { systemSaved } from './events.ts';
import { storeEntitlements } from './levels.ts';
import { outlineSystem } from './outline.ts';
import { holdCatalogue, ownersOf, systemsById } from './systems.ts';
import type { EntitlementTerms, System } from './tables.ts';

export interface SystemInput {
  name: string;
  description: string;
  ownerIds: string[];
  entitlements: EntitlementTerms[];
}

const MAX_OWNERS = 20;

export async function saveSystem(
  context: Context,
  id: Maybe<string>,
  input: SystemInput,
): Promise<System> {
  const permit = await authorize(context, 'catalogue:manage');
  const ownerIds = boundedList('ownerIds', input.ownerIds.map(asId), MAX_OWNERS);
  const owners = id ? ((await ownersOf(context, [asId(id)])).get(asId(id)) ?? []) : [];
  const isNewOwner = (id: string): boolean => ownerIds.includes(id) && !idsOf(owners).includes(id);
  if (selfIds(permit.actor).some(isNewOwner)) {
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
    change.schedule('find-drift', '');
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
