import { sql } from 'kysely';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { syncChanges } from '../../identity/sync/read-directory.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { holdCatalogue } from '../catalogue/systems.ts';
import { revertAutomatically } from './automatic.ts';
import { accountIdsOf, among, borneOut, mirroredDifferences } from './differences.ts';
import { tellOwners } from './emails.ts';
import { driftFound } from './events.ts';
import { auditCases, casesOf, closeFindings, currentFindings } from './findings.ts';
import { followRenames } from './renames.ts';
import type { Difference, Finding } from './tables.ts';

/**
 * Opens a finding for each new difference, and closes those whose difference is gone. The mirror only
 * raises the suspicion: the directory must confirm it, and it must still hold under the account's lock.
 */
export async function findDrift(permit: Permit): Promise<void> {
  const known = await currentFindings(permit);
  const isKnown = among(known);
  const suspected = (await mirroredDifferences(permit)).filter((each) => !isKnown(each));
  // A name that the mirror does not know may be an entry that was made or moved a moment ago.
  if (suspected.some(({ accountId }) => !accountId)) await syncChanges(permit);
  const confirmed = await borneOut(permit, suspected);
  await commit(permit, followRenames);
  if (known.length + confirmed.length === 0) return;

  await commit(permit, async (change) => {
    await holdCatalogue(change);
    await lockAccounts(change, accountIdsOf([...known, ...confirmed]));
    const stillHolds = among(await mirroredDifferences(change));
    const gone = (await currentFindings(change)).filter((each) => !stillHolds(each));
    await closeFindings(change, await casesOf(change, gone), 'VANISHED');

    const opened = await casesOf(change, await openFindings(change, confirmed.filter(stillHolds)));
    auditCases(change, driftFound, opened, null);
    const { reverted, heldBack } = await revertAutomatically(change);
    await tellOwners(change, { opened, reverted, heldBack });
  });
}

async function openFindings({ db, now }: Change, differences: Difference[]): Promise<Finding[]> {
  const { rows } = await sql<Finding>`
    insert into drift_findings (group_id, member, account_id, kind, system_id, entitlement_id, found_at)
    select group_id, member, account_id, kind, system_id, entitlement_id, ${now}
    from ${recordSet('driftFindings', differences)} on conflict do nothing returning *`.execute(db);
  return rows;
}
