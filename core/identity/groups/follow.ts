import { sql } from 'kysely';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { markGroupsRemoved, observeGroups } from './mirror.ts';

/**
 * Asks whether the groups with these entry ids still exist. One that was made again takes its new
 * entry, and one that was not is marked as removed. Returns whether any entry was gone.
 */
export async function followGroups(services: Services, entryIds: string[]): Promise<boolean> {
  if (entryIds.length === 0) return false;
  const { db, directory, clock } = services;
  const observedAt = clock.now();
  const existing = await directory.existingGroups([...new Set(entryIds)]);
  const gone = entryIds.filter((id) => !existing.has(id));
  if (gone.length === 0) return false;

  const known = await db
    .selectFrom('groups')
    .select('dn')
    .where('entryId', '=', anyOf(gone))
    .execute();
  for (const { dn } of known) {
    const successor = await directory.readGroupAt(dn);
    if (successor) await observeGroups(services, [successor], observedAt);
  }
  await markGroupsRemoved(services, sql`entry_id = any(${gone})`, observedAt);
  return true;
}

/** A read of changes shows no deletion, so the catalogue's groups are asked for by id. */
export async function followManagedGroups(services: Services): Promise<void> {
  const { rows } = await sql<{ id: string }>`
    select entry_id id from groups
    where removed_at is null and id in (select unnest(group_ids) from entitlements)`.execute(
    services.db,
  );
  await followGroups(services, idsOf(rows));
}
