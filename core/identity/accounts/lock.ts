import type { Change } from '../../platform/commit.ts';
import { anyOf } from '../../platform/database/database.ts';
import { accountsById, type Account } from './account.ts';

/**
 * Makes other changes to these accounts' contracts, departures and access wait for this one, and
 * returns the accounts as they are once it is this one's turn.
 */
export async function lockAccounts(change: Change, ids: readonly string[]): Promise<Account[]> {
  await change.db
    .selectFrom('accounts')
    .select('id')
    .where('id', '=', anyOf(ids))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  return [...(await accountsById(change, ids)).values()];
}

export async function lockAccount(change: Change, id: string): Promise<Account> {
  const [account] = await lockAccounts(change, [id]);
  return account as Account;
}
