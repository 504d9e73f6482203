import type { Generated } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import type { Change } from '../../platform/commit.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { matchesHash } from '../../platform/common/slow-hash.ts';
import type { Services } from '../../platform/context.ts';
import { explain } from '../../platform/tasks/failure.ts';
import { figuresFor } from './policies.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /**
     * Hashes of the passwords that people chose through Guarita. The directory's own history is not
     * enough, because the random password that each block sets pushes a real one out of it.
     */
    passwordHistory: { id: Generated<number>; accountId: string; hash: string };
  }
}

const newest = ({ db }: Services, { id }: Account, count: number) =>
  db.selectFrom('passwordHistory').where('accountId', '=', id).orderBy('id', 'desc').limit(count);

/** Whether it is one of the account's latest `count`. */
export async function isRemembered(
  services: Services,
  account: Account,
  password: string,
  count: number,
): Promise<boolean> {
  const hashes = await newest(services, account, count).select('hash').execute();
  const matches = await Promise.all(hashes.map(({ hash }) => matchesHash(hash, password)));
  return matches.includes(true);
}

/** Art. 8. */
export async function refuseReuse(
  services: Services,
  account: Account,
  password: string,
): Promise<void> {
  const { history } = await figuresFor(services, account);
  if (await isRemembered(services, account, password, history))
    throw badInput('newPassword', explain({ fault: 'PASSWORD_REUSED' }));
}

/** Keeps no more hashes than the account's policy needs. */
export async function rememberPassword(
  change: Change,
  account: Account,
  hash: string,
): Promise<void> {
  const { history } = await figuresFor(change, account);
  await change.db.insertInto('passwordHistory').values({ accountId: account.id, hash }).execute();
  await change.db
    .deleteFrom('passwordHistory')
    .where('accountId', '=', account.id)
    .where('id', 'not in', newest(change, account, history).select('id'))
    .execute();
}
