import { setTimeout as sleep } from 'node:timers/promises';
import { sql, type RawBuilder } from 'kysely';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { addressesOf } from '../../platform/mail/outbox.ts';
import { mayBeSignedIn, requireAccount, selectAccounts, type Account } from './account.ts';
import { fingerprintOf, markRemoved, observeEntries } from './mirror.ts';

const PROMPT_ANSWER_MS = 500;

/** The directory's answer if it comes promptly. Null means that the mirror has to do. */
async function askIfPrompt<Answer>(
  { directory }: Services,
  read: () => Promise<Answer>,
): Promise<Answer | null> {
  if (!directory.seemsReachable()) {
    // Nobody waits for this. It is how a process that only reads learns that the directory is back.
    directory.ping().catch(() => {});
    return null;
  }
  const answer = read().catch((error: unknown) => {
    if (error instanceof DirectoryError) return null;
    throw error;
  });
  return Promise.race([answer, sleep(PROMPT_ANSWER_MS, null, { ref: false })]);
}

/** The account as the directory has it now, or as it was last seen if the directory is down. */
export async function refreshed(services: Services, account: Account): Promise<Account> {
  const { entryId } = account;
  if (!entryId) return account;
  const observedAt = services.clock.now();
  const entries = await askIfPrompt(services, () => services.directory.readAccounts([entryId]));
  const entry = entries?.get(entryId);
  if (!entries || (entry ? fingerprintOf(entry) === account.fingerprint : account.removedAt)) {
    return account;
  }
  if (entry) await observeEntries(services, [entry], observedAt);
  else await markRemoved(services, [entryId], observedAt);
  return requireAccount(services, account.id);
}

/** A condition on `accounts`: one of these is among the entry's logins. */
export function hasLogin(logins: string[]): RawBuilder<boolean> {
  const keys = logins.map(loginKey);
  return sql`(login_key = any(${keys}) or other_login_keys <> '{}' and other_login_keys && ${keys})`;
}

function hasAddress(addresses: string[]): RawBuilder<boolean> {
  return sql`(lower(email) = any(${addresses}) or other_emails <> '{}'
    and exists (select from unnest(other_emails) other where lower(other) = any(${addresses})))`;
}

/** The accounts that meet `condition` once the mirror has what the directory's `search` finds. */
async function findCurrent(
  services: Services,
  condition: RawBuilder<boolean>,
  search: () => Promise<AccountEntry[]>,
): Promise<Account[]> {
  const observedAt = services.clock.now();
  const matches = selectAccounts(services).where(condition).where('removedAt', 'is', null);
  const known = await matches.execute();
  const entries = await askIfPrompt(services, async () => {
    const found = indexBy(await search(), ({ id }) => id);
    // The people filter may hide an account, as one that leaves out disabled entries hides a blocked one.
    const hidden = known.flatMap(({ entryId }) => (entryId && !found.has(entryId) ? entryId : []));
    return [...found.values(), ...(await services.directory.readAccounts(hidden)).values()];
  });
  if (!entries) return matches.execute();
  await observeEntries(services, entries, observedAt);
  return matches.where('entryId', '=', anyOf(idsOf(entries))).execute();
}

/** The accounts that answer to each login now. There can be none, or more than one. */
export async function findByLogins(
  services: Services,
  logins: string[],
): Promise<(login: string) => Account[]> {
  const accounts = await findCurrent(services, hasLogin(logins), async () =>
    (
      await Promise.all(logins.map((login) => services.directory.findAccountsByLogin(login)))
    ).flat(),
  );
  return (login) => {
    const key = loginKey(login);
    return accounts.filter((each) => each.loginKey === key || each.otherLoginKeys.includes(key));
  };
}

/** Like `findByLogins`, but a name may also be any of an account's e-mail addresses. */
export async function findByNames(
  services: Services,
  names: string[],
): Promise<(name: string) => Account[]> {
  const addresses = names.filter((name) => name.includes('@')).map((name) => name.toLowerCase());
  const withLogin = await findByLogins(services, names);
  if (addresses.length === 0) return withLogin;
  const addressed = await findCurrent(services, hasAddress(addresses), () =>
    services.directory.findAccountsByEmail(addresses),
  );
  return (name) => {
    const withAddress = addressed.filter((each) =>
      addressesOf(each).some((address) => address.toLowerCase() === name.toLowerCase()),
    );
    return [...indexBy([...withLogin(name), ...withAddress], ({ id }) => id).values()];
  };
}

const MAX_LOGIN_LENGTH = 256;

/** Every account that has a login, as typed by someone who is not signed in. */
export async function findAllByLogin(services: Services, typed: string): Promise<Account[]> {
  const login = typed.trim();
  return login.length > MAX_LOGIN_LENGTH ? [] : (await findByLogins(services, [login]))(login);
}

/**
 * The one account that a typed login names. Where entries share it, one that can sign in comes
 * before one that cannot, and a main login before a further one. A tie names nobody.
 */
export async function findByLogin(services: Services, typed: string): Promise<Account | null> {
  const all = await findAllByLogin(services, typed);
  const open = all.some(mayBeSignedIn) ? all.filter(mayBeSignedIn) : all;
  const main = open.filter((each) => each.loginKey === loginKey(typed.trim()));
  const [account = null, twin] = main.length > 0 ? main : open;
  return twin ? null : account;
}
