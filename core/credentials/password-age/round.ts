import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { chunks, idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { advance, FIRST_REMINDER, SECOND_REMINDER } from './advance.ts';
import { unsentNotices } from './emails.ts';
import { isEnforced } from './enforcement.ts';
import { standings } from './standing.ts';

const ACCOUNTS_PER_RUN = 10_000;
/** Small enough that blocking one of these accounts does not wait long for the batch's locks. */
const ACCOUNTS_PER_CHANGE = 500;

/** Runs hourly. If more accounts are due than one run handles, it schedules another run at once. */
export async function agePasswords(permit: Permit): Promise<void> {
  if (!(await isEnforced(permit))) return;
  const owed = new Set([...(await unsentNotices(permit)), ...(await behindTheirAge(permit))]);
  for (const ids of chunks([...owed].slice(0, ACCOUNTS_PER_RUN), ACCOUNTS_PER_CHANGE)) {
    await commit(permit, async (change) => {
      if (await isEnforced(change)) await advance(change, ids);
    });
  }
  if (owed.size >= ACCOUNTS_PER_RUN)
    await commit(permit, async (change) => change.schedule('age-passwords', ''));
}

/** The accounts whose password is due for its next step, found in one query. */
async function behindTheirAge(services: Services): Promise<string[]> {
  const now = services.clock.now();
  const { query, dueBy, inUse } = await standings(services);
  const rows = await query
    .clearSelect()
    .select('accounts.id')
    .where(
      sql<boolean>`case coalesce(step, '')
        when 'FORCED' then false
        when 'NOTIFIED' then change_by <= ${now}
        when 'REMINDED_AGAIN' then ${dueBy(now)}
        when 'REMINDED' then ${dueBy(after(now, SECOND_REMINDER))}
        else ${dueBy(after(now, FIRST_REMINDER))} end`,
    )
    .where(inUse)
    .limit(ACCOUNTS_PER_RUN)
    .execute();
  return idsOf(rows);
}
