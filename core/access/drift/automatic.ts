import { sql } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import { groupBy, idsOf } from '../../platform/common/collections.ts';
import { isOn } from '../../platform/common/switches.ts';
import { anyOf } from '../../platform/database/database.ts';
import { reversalHeldBack } from './events.ts';
import { auditCases, casesOf, revertCases, type Case } from './findings.ts';

/** More removals than this in an hour suggest a catalogue mistake or a migration. */
const MOST_PER_SYSTEM = 10;
const MOST_IN_ALL = 50;

/**
 * Reverts open findings in the groups of any level that reverts drift. If the run would remove too
 * many members, it removes none.
 */
export async function revertAutomatically(
  change: Change,
): Promise<{ reverted: Case[]; heldBack: Case[] }> {
  const { db } = change;
  const due = await db
    .selectFrom('driftFindings')

    .selectAll('driftFindings')
    .where((eb) => eb.and({ isCurrent: true, heldBack: false }))
    .where(
      sql<boolean>`group_id in (select unnest(group_ids) from entitlements where reverts_drift)`,
    )
    .where('accountId', 'is not', null)
    .execute();
  const cases = await casesOf(change, due);
  const removals = cases.filter(({ kind }) => kind === 'ADDED');
  const isUnusual = removals.length > 0 && (await exceedsLimits(change, removals));
  // After a restore, nothing is reverted automatically. The database may still hold grants that
  // were revoked after the backup, and lack grants that were approved after it.
  const heldBack = (await isOn(change, 'restored')) ? cases : isUnusual ? removals : [];
  const reverted = cases.filter((each) => !heldBack.includes(each));

  await db
    .updateTable('driftFindings')
    .set({ heldBack: true })
    .where('id', '=', anyOf(idsOf(heldBack)))
    .execute();
  auditCases(change, reversalHeldBack, heldBack, null);
  await revertCases(change, reverted, null);
  return { reverted, heldBack };
}

/** The last hour's runs count too, so that a slow import does not slip through in parts. */
async function exceedsLimits({ db, now }: Change, removals: Case[]): Promise<boolean> {
  const earlier = await db
    .selectFrom('driftFindings')
    .select('systemId')
    .where('kind', '=', 'ADDED')
    .where('foundAt', '>', before(now, { hours: 1 }))
    .where((eb) =>
      eb.or([
        eb('state', '=', 'REVERTED').and('resolvedBy', 'is', null),
        eb('state', '=', 'OPEN').and('heldBack', '=', true),
      ]),
    )
    .execute();
  const all = [...earlier, ...removals];
  const bySystem = groupBy(all, ({ systemId }) => systemId);
  return (
    all.length > MOST_IN_ALL ||
    removals.some(({ systemId }) => (bySystem.get(systemId)?.length ?? 0) > MOST_PER_SYSTEM)
  );
}
