import { hash } from 'node:crypto';
import { sql } from 'kysely';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { fold } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { columnsOf, recordSet } from '../../platform/database/records.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { accountRemoved } from './events.ts';
import { kindNamed } from './kinds.ts';
import type { MirroredAccount } from './tables.ts';

declare module '../../platform/feature.ts' {
  interface Feature {
    /** Runs before entries that another tool may have changed are stored in the mirror. */
    beforeObserving?(change: Change, entries: AccountEntry[]): Promise<void>;
    /** Runs when the directory shows these accounts in another unit. */
    onUnitChange?(change: Change, accountIds: string[]): void;
    /** Runs for accounts that are new, gone or under another name or CPF: one entry may stand in place of another. */
    settleSuccession?(change: Change, accountIds: string[]): Promise<void>;
  }
}

/** Equal for two reads of an entry in which nothing that Guarita keeps has changed. */
export function fingerprintOf({ modifiedAt, ...entry }: { modifiedAt: Date | null }): string {
  return hash('sha256', JSON.stringify(entry), 'base64').slice(0, 22);
}

export function searchTextOf(
  account: Pick<AccountEntry, 'name' | 'login' | 'email' | 'employeeNumber'> &
    Partial<Pick<AccountEntry, 'otherLogins' | 'otherEmails'>>,
): string {
  const { name, login, email, employeeNumber, otherLogins = [], otherEmails = [] } = account;
  return fold([name, login, email, employeeNumber, ...otherLogins, ...otherEmails].join(' '));
}

function toRow(entry: AccountEntry, observedAt: Date): MirroredAccount {
  const { id, gate, modifiedAt, kind, otherLogins, isOutside, ...same } = entry;
  return {
    ...same,
    entryId: id,
    loginKey: loginKey(entry.login),
    otherLoginKeys: otherLogins.map(loginKey),
    kind: kindNamed(kind),
    search: searchTextOf(entry),
    fingerprint: fingerprintOf(entry),
    observedAt,
    removedAt: null,
  };
}

/**
 * Stores entries whose read began at `observedAt`, unless a later read was stored meanwhile.
 * Returns the ids of the accounts that changed.
 */
export async function storeEntries(
  change: Change,
  entries: AccountEntry[],
  observedAt: Date,
): Promise<string[]> {
  const { db } = change;
  // The mirror counts an entry outside the people base as removed.
  const rows = entries
    .filter(({ isOutside }) => !isOutside)
    .map((entry) => toRow(entry, observedAt));
  const [sample] = rows;
  if (!sample) return [];
  // Assigning the key, even to itself, would lock the row against a hold being placed on it.
  const { entryId, passwordChangedAt, ...updatable } = sample;
  // Whatever Guarita registers has an account before it has an entry. A program has no CPF.
  await sql`
    update accounts set entry_id = new.entry_id
    from ${recordSet(
      'accounts',
      rows.map(({ entryId, loginKey, cpf, kind }) => ({ entryId, loginKey, cpf, kind })),
    )} new
    where accounts.entry_id is null and accounts.login_key = new.login_key
      and coalesce(accounts.cpf, accounts.kind) = coalesce(new.cpf, new.kind)
      and not exists (select from accounts taken where taken.entry_id = new.entry_id)`.execute(db);
  // Active Directory's mark for a change takes the place of the date, so the last one known stays.
  const changed = await sql<{ id: string; hasMoved: boolean; isNew: boolean }>`
    insert into accounts (${columnsOf(sample)})
    select distinct on (entry_id) ${columnsOf(sample)} from ${recordSet('accounts', rows)}
    order by entry_id
    on conflict (entry_id) do update
      set (${columnsOf(updatable)}) = (${columnsOf(updatable, 'excluded')}),
        password_changed_at = coalesce(excluded.password_changed_at, accounts.password_changed_at)
      where accounts.fingerprint <> excluded.fingerprint
        and accounts.observed_at <= excluded.observed_at
    returning id, exists (select from accounts old
      where old.id = accounts.id and old.unit_code is distinct from accounts.unit_code) has_moved,
      not exists (select from accounts old where old.id = accounts.id and old.removed_at is null
        and (old.cpf, old.dn_key, old.login_key)
          is not distinct from (accounts.cpf, accounts.dn_key, accounts.login_key)) is_new`.execute(
    db,
  );
  const moved = idsOf(changed.rows.filter(({ hasMoved }) => hasMoved));
  for (const hook of change.features.all('onUnitChange')) hook(change, moved);
  const newcomers = idsOf(changed.rows.filter(({ isNew }) => isNew));
  if (newcomers.length > 0)
    for (const hook of change.features.all('settleSuccession')) await hook(change, newcomers);
  return changed.rows.map(({ id }) => id);
}

/** Stores what was read, and has the workers look again at each changed account that is restricted. */
export async function observeEntries(
  services: Services,
  entries: AccountEntry[],
  observedAt: Date,
): Promise<number> {
  if (entries.length === 0) return 0;
  return commit(asSystem(services), async (change) => {
    for (const hook of change.features.all('beforeObserving')) await hook(change, entries);
    const ids = await storeEntries(change, entries, observedAt);
    const { rows } = await sql<{ id: string; isReopened: boolean }>`
      select id, is_held and not disabled is_reopened
      from accounts, lateral (
        select exists (select from holds where account_id = accounts.id and released_at is null) is_held) _
      where id = any(${ids}) and (is_held or exists (select from gates where account_id = accounts.id))`.execute(
      change.db,
    );
    // Only a held account that can sign in is an emergency. The rest may be thousands at a time.
    for (const { id, isReopened } of rows)
      change.schedule(isReopened ? 'reconcile-at-once' : 'reconcile', id);
    return ids.length;
  });
}

/** For entries that the directory, asked by id at `observedAt`, did not have. History stays. */
export async function markRemoved(
  services: Services,
  entryIds: string[],
  observedAt: Date,
): Promise<number> {
  if (entryIds.length === 0) return 0;
  return commit(asSystem(services), async (change) => {
    const removed = await change.db
      .updateTable('accounts')
      .set({
        removedAt: observedAt,
        observedAt,
        fingerprint: '',
        vanishedAt: null,
        succeededBy: null,
      })
      .where('entryId', '=', anyOf(entryIds))
      .where('removedAt', 'is', null)
      .where('observedAt', '<=', observedAt)
      .returning(['id', 'login', 'name', 'unitCode', 'dn'])
      .execute();
    for (const account of removed) {
      change.audit(accountRemoved, account, { dn: account.dn });
      change.schedule('settle-succession', account.id);
    }
    return removed.length;
  });
}

/** An entry that was only moved out of the people base may have been deleted since. */
export async function recheckRemoved(services: Services): Promise<void> {
  await commit(asSystem(services), async (change) => {
    const removed = await change.db
      .selectFrom('accounts')
      .select('id')
      .where('removedAt', 'is not', null)
      .where('vanishedAt', 'is', null)
      .where('erasedAt', 'is', null)
      .execute();
    for (const { id } of removed) change.schedule('settle-succession', id);
  });
}
