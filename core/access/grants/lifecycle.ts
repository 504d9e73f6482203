import { sql } from 'kysely';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { accessGranted, grantEnded } from './events.ts';
import { openGrantsOf } from './grants.ts';
import { followGrants } from './memberships.ts';
import type { Grant, GrantEnd } from './tables.ts';

export type NewGrant = Pick<
  Grant,
  'origin' | 'requestId' | 'justification' | 'approvedBy' | 'startsAt'
> & { endsAt: Date };

const LONGEST_NOTICE_MS = 14 * 24 * 3_600_000;

/** Two weeks before the end, or with a quarter of a short term left. */
export function reminderFor(startsAt: Date, endsAt: Date): Date {
  const notice = Math.min(LONGEST_NOTICE_MS, (endsAt.getTime() - startsAt.getTime()) / 4);
  return new Date(endsAt.getTime() - notice);
}

/** For a locked account. The caller has checked eligibility, duties and the term. */
export async function createGrant(
  change: Change,
  account: Account,
  entitlement: Entitlement,
  terms: NewGrant,
): Promise<Grant> {
  const { id: entitlementId, systemId, groupIds } = entitlement;
  const { startsAt, endsAt } = terms;
  const grant = await change.db
    .insertInto('grants')
    .values({
      ...terms,
      accountId: account.id,
      unitCode: account.unitCode,
      systemId,
      entitlementId,
      groupIds,
      state: 'SCHEDULED',
      remindAt: reminderFor(startsAt, endsAt),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  const [from, until] = [
    formatInstant(startsAt, account.timeZone),
    formatInstant(endsAt, account.timeZone),
  ];
  change.audit(accessGranted, account, { access: nameOf(entitlement), from, until }, grant.id);
  if (startsAt <= change.now) await startGrants(change, [grant]);
  await scheduleGrants(change, [account.id]);
  return grant;
}

/** Whether `next` is of the same entitlement, begins by the end of `old` and lasts at least as long. */
export function renews(next: Grant, old: Grant): boolean {
  if (next.id === old.id || next.entitlementId !== old.entitlementId) return false;
  return !old.endsAt || (next.startsAt <= old.endsAt && !!next.endsAt && next.endsAt >= old.endsAt);
}

/** A grant takes the place of an active one that it renews, with no gap in the directory. */
export async function startGrants(change: Change, grants: Grant[]): Promise<void> {
  if (grants.length === 0) return;
  const open = await openGrantsOf(
    change,
    grants.map(({ accountId }) => accountId),
  );
  const renewed = grants.flatMap((next) =>
    (open.get(next.accountId) ?? []).filter((old) => old.state === 'ACTIVE' && renews(next, old)),
  );
  await change.db
    .updateTable('grants')
    .set({ state: 'ACTIVE' })
    .where('id', '=', anyOf(idsOf(grants)))
    .execute();
  await endGrants(change, renewed, 'RENEWED');
  await followGrants(change, grants);
}

/** Ends grants of locked accounts, and has their memberships removed. Returns those that were open. */
export async function endGrants(
  change: Change,
  grants: Grant[],
  reason: GrantEnd,
  note: string | null = null,
): Promise<Grant[]> {
  const ended = await closeGrants(change, grants, reason, note);
  const wereActive = new Set(idsOf(grants.filter(({ state }) => state === 'ACTIVE')));
  await followGrants(
    change,
    ended.filter(({ id }) => wereActive.has(id)),
  );
  return ended;
}

/** Ends grants and leaves the directory as it is. */
export async function closeGrants(
  change: Change,
  grants: Grant[],
  reason: GrantEnd,
  note: string | null = null,
): Promise<Grant[]> {
  if (grants.length === 0) return [];
  const ended = await change.db
    .updateTable('grants')
    .set({ state: 'ENDED', endedAt: change.now, endReason: reason, endNote: note })
    .where('id', '=', anyOf(idsOf(grants)))
    .where('state', '<>', 'ENDED')
    .returningAll()
    .execute();
  const accounts = await accountsById(
    change,
    ended.map(({ accountId }) => accountId),
  );
  const entitlements = await entitlementsById(
    change,
    ended.map(({ entitlementId }) => entitlementId),
  );
  for (const { id, accountId, entitlementId } of ended) {
    const access = nameOf(entitlements.get(entitlementId) as Entitlement);
    change.audit(grantEnded, accounts.get(accountId) as Account, { access, reason, note }, id);
  }
  return ended;
}

/** Sets each account's alarm for the next start, reminder or end among its grants. */
export async function scheduleGrants(change: Change, accountIds: string[]): Promise<void> {
  const { rows } = await sql<{ accountId: string; at: Date | null }>`
    select account_id, min(case
      when grants.unit_code is distinct from accounts.unit_code then ${change.now}
      when state = 'SCHEDULED' then starts_at
      else least(remind_at, ends_at) end) at
    from grants join accounts on accounts.id = account_id
    where account_id = any(${accountIds}) and state <> 'ENDED' group by account_id`.execute(
    change.db,
  );
  for (const { accountId, at } of rows) if (at) change.schedule('settle-grants', accountId, at);
}

/**
 * These grants, and every other open grant that their holders have of the same entitlements. Someone
 * who decides to end an access ends all of them, or a renewal would keep it or bring it back.
 */
export async function withRenewals(change: Change, grants: Grant[]): Promise<Grant[]> {
  const open = await openGrantsOf(
    change,
    grants.map(({ accountId }) => accountId),
  );
  const all = grants
    .filter(({ state }) => state !== 'ENDED')
    .flatMap(({ accountId, entitlementId }) =>
      (open.get(accountId) ?? []).filter((each) => each.entitlementId === entitlementId),
    );
  return [...indexBy(all, ({ id }) => id).values()];
}
