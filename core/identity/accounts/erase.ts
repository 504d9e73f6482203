import { sql } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import type { Account } from './account.ts';
import { retireLogins } from './logins.ts';

/** What stands for a person whose data was erased. */
export function erasedPerson(id: string): Person {
  return { id, login: `apagado-${id.slice(0, 8)}`, name: 'Dados apagados' };
}

/** Keeps the row, which other records point to, and nothing in it that says who it was. */
export async function eraseIdentity(change: Change, account: Account): Promise<void> {
  const { db, now } = change;
  const { id, login, name } = erasedPerson(account.id);
  const nothing = { email: null, employeeNumber: null, cpf: null, dn: '', dnKey: '', search: '' };
  await db
    .updateTable('accounts')
    .set({ ...nothing, login, loginKey: loginKey(login), name, fingerprint: '' })
    .set({ otherLoginKeys: [], otherEmails: [] })
    .set({ orderedName: null, orderedCpf: null, uncorrectedName: null })
    .set({ erasedAt: now, observedAt: now, removedAt: sql`coalesce(removed_at, ${now})` })
    .where('id', '=', id)
    .execute();
  // A trigger has just added the old login and DN to the former names.
  const former = await db
    .deleteFrom('formerNames')
    .where('accountId', '=', id)
    .returning('memberKey')
    .execute();
  await retireLogins(change, [account.loginKey, ...former.map(({ memberKey }) => memberKey)]);
}
