import { rolesOf } from '../../identity/roles/assignments.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import type { Change } from '../../platform/commit.ts';
import {
  asId,
  boundedList,
  MAX_NAME_LENGTH,
  requiredText,
  type Maybe,
} from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { fold } from '../../platform/common/text.ts';
import { violates } from '../../platform/database/constraints.ts';
import type { SystemInput } from './edit.ts';
import type { System } from './tables.ts';

const MAX_OWNERS = 20;

export async function storeSystem(
  change: Change,
  id: Maybe<string>,
  input: SystemInput,
): Promise<System> {
  const name = requiredText('name', input.name, MAX_NAME_LENGTH);
  const row = {
    name,
    description: requiredText('description', input.description),
    search: fold(name),
  };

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

export async function storeOwners(
  change: Change,
  { id: systemId }: System,
  given: string[],
): Promise<void> {
  const ownerIds = boundedList('ownerIds', given.map(asId), MAX_OWNERS);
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
