import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { accountsById } from '../../identity/accounts/account.ts';
import { commit } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import { chunks, idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { explainInFull, failureOf, type Failure } from '../../platform/tasks/failure.ts';
import { locate } from '../standing/standing.ts';
import { activeHoldsOf } from './hold.ts';
import { readVerdicts, type Reading } from './verdicts.ts';

const PER_ROUND = 500;
const PER_READING = 100;
/** Cancelled accounts pile up for years, so one whose hold is older than this is read less often. */
const RECENT = { days: 30 };
const OLD_DEPARTURES_EVERY = { minutes: 15 };

/**
 * Asks the directory again about the holds that stand, blocks and suspensions first. It reads by id,
 * so it also sees a change that arrives from a replica with an old timestamp. Where the answer has
 * changed it wakes the reconciler, which mends what it can and rewrites the receipt.
 */
export async function watchHolds(permit: Permit): Promise<void> {
  const now = permit.clock.now();
  const { rows } = await sql<{ id: string }>`
    select account_id id from holds join accounts on accounts.id = account_id
    where released_at is null and erased_at is null
      and (holds.kind <> 'DEPARTURE' or recorded_at > ${before(now, RECENT)}
        or coalesce(checked_at < ${before(now, OLD_DEPARTURES_EVERY)}, true))
      and not exists (select from tasks where subject = account_id::text and due_at <= ${now}
        and tasks.kind in ('reconcile', 'reconcile-at-once', 'reconcile-many'))
    group by account_id
    order by bool_and(holds.kind = 'DEPARTURE'), min(checked_at) nulls first
    limit ${PER_ROUND}`.execute(permit.db);
  for (const ids of chunks(idsOf(rows), PER_READING)) {
    try {
      await recheck(permit, ids);
    } catch (error) {
      if (!(error instanceof DirectoryError)) throw error;
      return markUnchecked(permit, idsOf(rows), failureOf(error));
    }
  }
}

async function recheck(permit: Permit, accountIds: string[]): Promise<void> {
  const holds = await activeHoldsOf(permit, accountIds);
  const readAt = permit.clock.now();
  const people = await locate(permit, [
    ...(await accountsById(permit, [...holds.keys()])).values(),
  ]);
  const readings = await readVerdicts(
    permit,
    people.map((each) => ({ ...each, holds: holds.get(each.account.id) ?? [] })),
  );
  const hasEntry = new Map(people.map(({ account, entry }) => [account.id, !!entry]));
  const hasChanged = ({ account, hold, verdict }: Reading): boolean =>
    !isDeepStrictEqual(verdict, hold.verdict) ||
    hasEntry.get(account.id) === (hold.proof === 'ENTRY_GONE');

  await commit(permit, async (change) => {
    for (const { account, ownBar } of readings.filter(hasChanged))
      change.schedule(ownBar === 'ADMITS' ? 'reconcile-at-once' : 'reconcile', account.id);
    const same = readings.filter((each) => !hasChanged(each)).map(({ hold }) => hold.id);
    await sql`
      update holds set checked_at = ${readAt}, searched_at = ${readAt}
      where id in (select id from holds where id = any(${same}) for no key update skip locked)`.execute(
      change.db,
    );
  });
}

async function markUnchecked(
  { db }: Services,
  accountIds: string[],
  failure: Failure,
): Promise<void> {
  await sql`
    update holds set verdict = verdict || ${JSON.stringify({ unchecked: explainInFull(failure) })}::jsonb
    where account_id = any(${accountIds}) and released_at is null`.execute(db);
}
