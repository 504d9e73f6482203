import type { Change } from '../../platform/commit.ts';
import { loginKey } from '../../platform/directory/dn.ts';
import { searchTextOf } from './mirror.ts';
import type { MirroredAccount } from './tables.ts';

type Identity = Pick<MirroredAccount, 'login' | 'name' | 'kind' | 'unitCode' | 'cpf'>;

/** An account whose entry the workers have yet to create. Returns its id. */
export async function insertAccountWithoutEntry(
  change: Change,
  identity: Identity,
): Promise<string> {
  const { id } = await change.db
    .insertInto('accounts')
    .values({
      ...identity,
      loginKey: loginKey(identity.login),
      search: searchTextOf({ ...identity, email: null, employeeNumber: null }),
      otherLoginKeys: [],
      otherEmails: [],
      dn: '',
      dnKey: '',
      disabled: false,
      isProtected: false,
      fingerprint: '',
      observedAt: change.now,
      awaitsActivation: true,
    })
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}
