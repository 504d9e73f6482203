import { sql } from 'kysely';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { comingEnds } from '../../identity/accounts/ends.ts';
import type { Change } from '../../platform/commit.ts';
import { after, formatInstant } from '../../platform/common/clock.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { recordSet } from '../../platform/database/records.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement, EntitlementTerms } from '../catalogue/tables.ts';
import { grantsById } from '../grants/grants.ts';
import { reminderFor, scheduleGrants } from '../grants/lifecycle.ts';
import type { Grant } from '../grants/tables.ts';
import { grantKept } from './events.ts';
import type { Review } from './tables.ts';

const TRANSITION_HOURS = 30 * 24;

/**
 * How long a kept grant lasts. A default term of a day or less is meant for temporary elevation,
 * and would end the grant right after the reviewer kept it, so a longer term is used.
 */
function hoursKept({ defaultHours, maxHours }: EntitlementTerms): number {
  return Math.min(defaultHours <= 24 ? TRANSITION_HOURS : defaultHours, maxHours);
}

/** For each grant with no end date, the end date that it would get if a reviewer kept it now. */
export async function endsIfKept(
  services: Services,
  grantIds: readonly string[],
): Promise<Map<string, Date>> {
  const grants = [...(await grantsById(services, grantIds)).values()];
  const endless = grants.filter(({ endsAt }) => !endsAt);
  const entitlements = await entitlementsById(
    services,
    endless.map(({ entitlementId }) => entitlementId),
  );
  const leaving = await comingEnds(
    services,
    endless.map(({ accountId }) => accountId),
  );
  const now = services.clock.now();
  return new Map(
    endless.map(({ id, accountId, entitlementId }) => {
      const end = after(now, { hours: hoursKept(entitlements.get(entitlementId) as Entitlement) });
      const leaves = leaving.get(accountId);
      return [id, leaves && leaves < end ? leaves : end];
    }),
  );
}

/** For locked accounts. A legacy grant gains an approver and an end; no other grant changes. */
export async function keepGrants(
  change: Change,
  { title }: Review,
  grants: Grant[],
  note: string | null,
): Promise<void> {
  const ends = await endsIfKept(change, idsOf(grants));
  const terms = [...ends].map(([id, endsAt]) => ({
    id,
    endsAt,
    remindAt: reminderFor(change.now, endsAt),
  }));
  await sql`
    update grants set ends_at = term.ends_at, remind_at = term.remind_at,
      approved_by = ${change.actor.person?.id ?? null},
      justification = coalesce(grants.justification, ${note ?? `Mantido na revisão de ${title}.`})
    from ${recordSet('grants', terms)} term where term.id = grants.id`.execute(change.db);

  const accounts = await accountsById(
    change,
    grants.map(({ accountId }) => accountId),
  );
  const entitlements = await entitlementsById(
    change,
    grants.map(({ entitlementId }) => entitlementId),
  );
  for (const { id, accountId, entitlementId } of grants) {
    const account = accounts.get(accountId) as Account;
    const access = nameOf(entitlements.get(entitlementId) as Entitlement);
    const end = ends.get(id);
    const until = end ? formatInstant(end, account.timeZone) : null;
    change.audit(grantKept, account, { title, access, until, note }, id);
  }
  await scheduleGrants(change, [...accounts.keys()]);
}
