import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { requireAccount, selectAccounts, type Account } from './account.ts';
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

/** The accounts that answer to each login now. There can be none, or more than one. */
export async function findByLogins(
  services: Services,
  logins: string[],
): Promise<(login: string) => Account[]> {
  const observedAt = services.clock.now();
  const answers = await askIfPrompt(services, () =>
    Promise.all(logins.map((login) => services.directory.findAccountsByLogin(login))),
  );
  const entries = answers?.flat() ?? [];
  await observeEntries(services, entries, observedAt);

  const accounts = await selectAccounts(services)
    .where('loginKey', '=', anyOf(logins.map(loginKey)))
    .where('removedAt', 'is', null)
    .$if(!!answers, (query) => query.where('entryId', '=', anyOf(entries.map(({ id }) => id))))
    .execute();
  const byKey = groupBy(accounts, (account) => account.loginKey);
  return (login) => byKey.get(loginKey(login)) ?? [];
}

const MAX_LOGIN_LENGTH = 256;

/** The one account that a login, as typed by someone who is not signed in, names. */
export async function findByLogin(services: Services, typed: string): Promise<Account | null> {
  const login = typed.trim();
  if (login.length > MAX_LOGIN_LENGTH) return null;
  const [account = null, twin] = (await findByLogins(services, [login]))(login);
  return twin ? null : account;
}
