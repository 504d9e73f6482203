import { groupBy } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { AccountEntry, Named } from '../../platform/directory/directory.ts';
import { loginKey, loginOfKey } from '../../platform/directory/dn.ts';
import type { Account } from './account.ts';

/** An account, and its entry if it still has one. */
export interface Located {
  account: Account;
  entry: AccountEntry | undefined;
}

/** One name by which a group may hold a person. Its id is that of the account's entry. */
export interface Name extends Named {
  key: string;
  isFormer: boolean;
}

/** Every name that each person has, and every name that they have had and nobody else now owns. */
export async function namesOf(services: Services, people: Located[]): Promise<Name[]> {
  const present = people.flatMap(({ entry }) => (entry ? presentNames(entry) : []));
  const stored = await services.db
    .selectFrom('formerNames')
    .select(['accountId', 'memberKey'])
    .where('accountId', '=', anyOf(people.map(({ account }) => account.id)))
    .execute();
  const byAccount = groupBy(stored, ({ accountId }) => accountId);
  const taken = new Set(present.map(({ key }) => key));

  const former = people.flatMap(({ account, entry }) => {
    const id = entry?.id ?? account.entryId;
    if (!id || account.erasedAt) return [];
    // The mirror's names are former ones too, if the entry has changed since it was stored.
    const keys = [
      account.dnKey,
      account.loginKey,
      ...account.otherLoginKeys,
      ...(byAccount.get(account.id) ?? []).map(({ memberKey }) => memberKey),
    ];
    return [...new Set(keys)]
      .filter((key) => key && !taken.has(key))
      .map((key): Name => {
        const login = loginOfKey(key);
        return { id, key, isFormer: true, ...(login ? { dn: '', login } : { dn: key }) };
      });
  });
  if (former.length === 0) return present;

  const owners = await services.directory.findAnywhere({
    dns: former.flatMap(({ dn }) => dn || []),
    logins: former.flatMap(({ login }) => login ?? []),
  });
  for (const { key } of owners.flatMap(presentNames)) taken.add(key);
  return [...present, ...former.filter(({ key }) => !taken.has(key))];
}

function presentNames({ id, dn, dnKey: key, login, otherLogins }: AccountEntry): Name[] {
  return [
    { id, dn, key, isFormer: false },
    ...[login, ...otherLogins].map((each) => ({
      id,
      dn: '',
      login: each,
      key: loginKey(each),
      isFormer: false,
    })),
  ];
}
