import type { Account } from '../../identity/accounts/account.ts';
import { KIND_WORDS } from '../../identity/accounts/kinds.ts';
import { lockRegistration, unusedLogin } from '../../identity/accounts/logins.ts';
import { searchTextOf, storeEntries } from '../../identity/accounts/mirror.ts';
import { commit } from '../../platform/commit.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { readAgain } from './apply.ts';
import type { EntryOrder } from './entry-orders.ts';
import { entryArchived, entryCreated, entryDeleted, loginReplaced } from './events.ts';

/** Creates the entry, or gives it its unit and brings it back among the people. */
export async function openEntry(
  permit: Permit,
  account: Account,
  entry: AccountEntry | undefined,
  { unitCode, kind, fresh }: EntryOrder,
): Promise<AccountEntry | undefined> {
  if (!unitCode || !kind || kind === 'UNKNOWN') return entry;
  const place = { unitCode, kind: KIND_WORDS[kind] };
  if (entry) {
    await permit.directory.placeAccount(entry, place);
    return readAgain(permit.directory, entry);
  }
  return fresh ? createEntry(permit, account, place) : undefined;
}

async function createEntry(
  permit: Permit,
  account: Account,
  place: { unitCode: string; kind: string },
): Promise<AccountEntry> {
  const { directory, clock } = permit;
  const { login, name, cpf } = account;
  const ofAccount = permit.db.updateTable('accounts').where('id', '=', account.id);
  // Clear the old entry id, so that the new entry is matched to this account by login and CPF,
  // whether this function or a sync reads it first.
  if (account.entryId) await ofAccount.set({ entryId: null, removedAt: null }).execute();

  const isOwn = (entry: AccountEntry): boolean =>
    entry.cpf === cpf && (cpf !== null || entry.kind === place.kind);

  // An interrupted earlier attempt may have created the entry already.
  const holders = await directory.findAccountsByLogin(login);
  if (holders.length === 0) {
    await directory.createAccount({ login, name, cpf, ...place });
  } else if (!account.dn && !holders.some(isOwn)) {
    return createEntry(permit, await replaceLogin(permit, account), place);
  }
  const readAt = clock.now();
  const [entry, twin] = await directory.findAccountsByLogin(login);
  if (!entry || twin || !isOwn(entry)) {
    throw new DirectoryError('REFUSED', `Another entry has the login ${login}`);
  }
  await commit(permit, async (change) => {
    await storeEntries(change, [entry], readAt);
    change.audit(entryCreated, account, { dn: entry.dn });
  });
  return entry;
}

/**
 * Picks a new login for an account that never had an entry, when its login turns out to be taken.
 * This happens if the login was chosen while the directory was down.
 */
function replaceLogin(permit: Permit, account: Account): Promise<Account> {
  return commit(permit, async (change) => {
    await lockRegistration(change);
    const login = await unusedLogin(change, account.name);
    const names = { login, loginKey: loginKey(login), search: searchTextOf({ ...account, login }) };
    await change.db.updateTable('accounts').set(names).where('id', '=', account.id).execute();
    change.audit(loginReplaced, { ...account, login }, { from: account.login, to: login });
    return { ...account, ...names };
  });
}

/** Moves or deletes the entry of a cancellation that is final. */
export async function retireEntry(
  permit: Permit,
  account: Account,
  entry: AccountEntry,
  { action }: EntryOrder,
): Promise<void> {
  const { directory, clock } = permit;
  await (action === 'DELETE' ? directory.deleteAccount(entry) : directory.archiveAccount(entry));
  const readAt = clock.now();
  const [moved] = (await directory.readAccounts([entry.id])).values();
  await commit(permit, async (change) => {
    if (moved) {
      await storeEntries(change, [moved], readAt);
      if (moved.dn !== entry.dn)
        change.audit(entryArchived, account, { from: entry.dn, to: moved.dn });
      return;
    }
    const removal = { removedAt: readAt, observedAt: readAt, fingerprint: '' };
    await change.db.updateTable('accounts').set(removal).where('id', '=', account.id).execute();
    change.audit(entryDeleted, account, { dn: entry.dn });
  });
}
