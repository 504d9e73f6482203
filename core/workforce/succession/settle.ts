import { sql } from 'kysely';
import { accountsById, requireAccount, type Account } from '../../identity/accounts/account.ts';
import { locateEntries } from '../../identity/accounts/locate.ts';
import { lockAccounts } from '../../identity/accounts/lock.ts';
import { markRemoved } from '../../identity/accounts/mirror.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { openFinding } from './findings.ts';
import { clueBetween, sureSuccessor } from './likeness.ts';
import { succeed, type Successor } from './succeed.ts';
import { endVanished } from './vanish.ts';

/** Looks for the removed accounts' entries in the whole tree first, since a successor may not be stored yet. */
export async function searchAndSettle(permit: Permit, accountIds: string[]): Promise<void> {
  const accounts = [...(await accountsById(permit, accountIds)).values()];
  await locateEntries(
    permit,
    accounts.filter(({ removedAt }) => removedAt),
  );
  await commit(permit, (change) => settleSuccession(change, accountIds));
}

/** While the directory cannot say which entries are gone, the question waits as a task. */
export async function settleOrPostpone(change: Change, accountIds: string[]): Promise<void> {
  try {
    await settleSuccession(change, accountIds);
  } catch (error) {
    if (!(error instanceof DirectoryError)) throw error;
    for (const id of accountIds) change.schedule('settle-succession', id);
  }
}

/**
 * Asks the directory about these accounts and those that resemble them. Each whose entry is gone loses
 * its grants and roles, and either passes to a sure successor or raises a finding for each likely one.
 */
async function settleSuccession(change: Change, accountIds: string[]): Promise<void> {
  const involved = await involvedWith(change, accountIds);
  if (involved.length === 0) return;
  const readAt = change.clock.now();
  const entries = indexBy(
    await change.directory.findAnywhere({ ids: involved.map(({ entryId }) => entryId) }),
    ({ id }) => id,
  );
  const gone = involved.filter(({ entryId }) => !entries.has(entryId));
  if (gone.length === 0) return;

  await lockAccounts(change, idsOf(involved));
  await markRemoved(
    change,
    gone.map(({ entryId }) => entryId),
    readAt,
  );
  for (const { id, entryId } of gone) {
    // Read again each time, since a succession changes which account has which entry.
    const accounts = await accountsById(change, idsOf(involved));
    const former = accounts.get(id);
    if (!former?.removedAt || former.entryId !== entryId || former.succeededBy) continue;
    const candidates = [...accounts.values()].flatMap((account) => {
      const entry = entries.get(account.entryId ?? '');
      const isUsable = entry && !entry.isOutside && !entry.isProtected && !account.removedAt;
      // The entry's own marks count, since the mirror's may be old.
      const seen = isUsable && { ...account, ...marksOf(entry), entry };
      return seen && clueBetween(former, seen) ? seen : [];
    });
    await settleOne(change, former, candidates);
  }
}

function marksOf({ cpf, dnKey, login, employeeNumber, name }: AccountEntry) {
  return { cpf, dnKey, loginKey: loginKey(login), employeeNumber, name };
}

async function settleOne(change: Change, former: Account, all: Successor[]): Promise<void> {
  const findings = await change.db
    .selectFrom('successions')
    .selectAll()
    .where('formerId', '=', former.id)
    .execute();
  const isLeftToPeople = ({ id }: Account): boolean =>
    findings.some(
      ({ accountId, state, clue }) =>
        accountId === id && (state === 'DIFFERENT' || (state === 'OPEN' && clue === 'CPF')),
    );
  const candidates = all.filter((each) => !isLeftToPeople(each));

  if (!former.vanishedAt)
    await endVanished(
      change,
      former,
      all.filter((each) => each.dnKey === former.dnKey || each.loginKey === former.loginKey),
    );
  const successor = sureSuccessor(former, candidates);
  if (successor) return succeed(change, await requireAccount(change, former.id), successor);
  for (const candidate of candidates) await openFinding(change, former, candidate);
}

/** Of these accounts and their lookalikes, those that are removed or that resemble another. */
async function involvedWith(
  { db }: Services,
  accountIds: string[],
): Promise<{ id: string; entryId: string }[]> {
  const { rows } = await sql<{ id: string; entryId: string }>`
    with given as (select * from accounts where id = any(${accountIds})),
    near as (
      select id, entry_id, removed_at is not null is_removed,
        cpf, dn_key, login_key, employee_number
      from accounts
      where entry_id is not null and erased_at is null and (removed_at is null or succeeded_by is null)
        and (cpf = any(array(select cpf from given))
          or dn_key = any(array(select dn_key from given))
          or login_key = any(array(select login_key from given))
          or employee_number = any(array(select employee_number from given)))
    )
    select id, entry_id from (
      select id, entry_id, is_removed, greatest(
        count(cpf) over (partition by cpf), count(*) over (partition by dn_key),
        count(*) over (partition by login_key), count(employee_number) over (partition by employee_number)) alike
      from near) _
    where is_removed or alike > 1`.execute(db);
  return rows;
}
