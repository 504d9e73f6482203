import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { registrarsOf } from '../../identity/roles/holders.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import { anyOf } from '../../platform/database/database.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { openGrantsOf } from './grants.ts';
import { endGrants, renews, scheduleGrants, startGrants } from './lifecycle.ts';
import type { Grant } from './tables.ts';

/** Runs at the instant when a grant of these accounts starts or ends, and when they change unit. */
export async function settleGrants(permit: Permit, accountIds: string[]): Promise<void> {
  await commit(permit, async (change) => {
    const accounts = indexBy(await lockAccounts(change, accountIds), ({ id }) => id);
    const isDue = (at: Date | null): boolean => at !== null && at <= change.now;
    const open = async (): Promise<Grant[]> =>
      [...(await openGrantsOf(change, accountIds)).values()].flat();

    await endGrants(change, await tiedToOldUnit(change, accountIds), 'TRANSFER');
    const grants = await open();
    // Starts go first, so that a renewal which begins as its predecessor ends leaves no gap.
    await startGrants(
      change,
      grants.filter(
        ({ state, startsAt, endsAt }) => state === 'SCHEDULED' && isDue(startsAt) && !isDue(endsAt),
      ),
    );
    await endGrants(
      change,
      grants.filter(({ endsAt }) => isDue(endsAt)),
      'EXPIRED',
    );
    await remind(
      change,
      accounts,
      (await open()).filter(({ remindAt }) => isDue(remindAt)),
    );
    await scheduleGrants(change, accountIds);
  });
}

/**
 * Moves the accounts' grants to their current unit, and returns the grants that must end: those
 * whose entitlement is limited to certain units, none of which covers both the old unit and the
 * new. If the account now has no unit at all, nothing ends.
 */
async function tiedToOldUnit({ db }: Change, accountIds: string[]): Promise<Grant[]> {
  const { rows } = await sql<Grant & { isTied: boolean }>`
    update grants set unit_code = accounts.unit_code
    from accounts, entitlements, grants old
    where accounts.id = grants.account_id and entitlements.id = grants.entitlement_id and old.id = grants.id
      and accounts.id = any(${accountIds}) and grants.state <> 'ENDED'
      and grants.unit_code is distinct from accounts.unit_code
    returning grants.*, accounts.unit_code is not null and cardinality(eligible_unit_codes) > 0 and not exists (
      select from unnest(eligible_unit_codes) code
      where array_remove(array[old.unit_code, accounts.unit_code], null) <@ units_under(code)) is_tied`.execute(
    db,
  );
  return rows.filter(({ isTied }) => isTied);
}

/**
 * Warns that these grants are about to end, unless they are already renewed. Someone with no
 * mailbox is reminded through their unit's registrars.
 */
async function remind(
  change: Change,
  accounts: Map<string, Account>,
  grants: Grant[],
): Promise<void> {
  if (grants.length === 0) return;
  const { db, policy } = change;
  await db
    .updateTable('grants')
    .set({ remindAt: null })
    .where('id', '=', anyOf(idsOf(grants)))
    .execute();
  const entitlements = await entitlementsById(
    change,
    grants.map(({ entitlementId }) => entitlementId),
  );
  const open = await openGrantsOf(change, [...accounts.keys()]);
  for (const grant of grants) {
    const { accountId, entitlementId, endsAt } = grant;
    if (open.get(accountId)?.some((next) => renews(next, grant))) continue;
    const account = accounts.get(accountId) as Account;
    const access = nameOf(entitlements.get(entitlementId) as Entitlement).pt;
    const when = formatInstant(endsAt ?? change.now, account.timeZone);
    const page = account.email ? '/conta' : `/contas/${account.id}`;
    const email = {
      subject: `O acesso ${access} de ${account.login} está para terminar`,
      paragraphs: [
        `O acesso ${access} de ${account.name} termina em ${when}.`,
        `Se ele ainda é necessário, peça a renovação antes disso: ${policy.publicUrl}${page}`,
      ],
    };
    const readers = account.email ? [account] : await registrarsOf(change, account.unitCode);
    await mailEach(change, readers, email);
  }
}
