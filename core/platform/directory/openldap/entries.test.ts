import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratchDirectory } from '../../../../e2e/support/directory-admin.ts';
import { toLdif } from '../../../../server/sandbox/ldif.ts';
import { PEOPLE_DN } from '../../../../server/sandbox/openldap.ts';
import { buildDn, loginKey } from '../dn.ts';
import { openDirectory } from '../open-directory.ts';

const ACCENTED_OU = `ou=Usuários,${PEOPLE_DN}`;
const crowd = Array.from({ length: 1100 }, (_, index) => `antigo${index}`);
const ldif = [
  toLdif(ACCENTED_OU, { objectClass: 'organizationalUnit', ou: 'Usuários' }),
  toLdif(`cn=Sem Login,${PEOPLE_DN}`, { objectClass: 'person', cn: 'Sem Login', sn: 'Login' }),
  ...crowd.map((uid) =>
    toLdif(`uid=${uid},${PEOPLE_DN}`, {
      objectClass: 'account',
      uid,
      modifyTimestamp: '20200101000000Z',
      pwdAccountLockedTime: uid === 'antigo7' ? '20200101000000Z' : null,
    }),
  ),
];

const { ldap, admin, discard } = await scratchDirectory({ ldif });
const directory = openDirectory(ldap.settings);
afterAll(() => directory.close().then(discard));

async function all<Entry>(pages: AsyncIterable<Entry[]>) {
  const entries: Entry[] = [];
  for await (const page of pages) entries.push(...page);
  return entries;
}

describe('an account', () => {
  test('is read in one normal form, preferring the value in its RDN', async () => {
    const person = await admin.addPerson({
      login: 'zelia',
      name: 'Zélia Conceição',
      unit: 'prm-Santos',
      cpf: '123.456.789-09',
      employeeNumber: '0042',
      attributes: { uid: ['apelido', 'zelia'], mail: ['z@x.example', 'a@x.example'] },
    });
    expect(await directory.findAccountsByLogin('ZELIA')).toMatchObject([
      {
        id: person.entryId,
        login: 'zelia',
        name: 'Zélia Conceição',
        email: 'a@x.example',
        unitCode: 'PRM-SANTOS',
        kind: 'servidor',
        employeeNumber: '0042',
        cpf: '12345678909',
        modifiedAt: expect.any(Date),
      },
    ]);
  });

  test('is found by an accented login, and a login is never a pattern', async () => {
    const { entryId } = await admin.addPerson({ login: 'conceição' });
    expect(await directory.findAccountsByLogin('Conceição')).toMatchObject([{ id: entryId }]);
    for (const login of ['*', 'conce*', 'x)(uid=*', '\\', '\0', '']) {
      expect(await directory.findAccountsByLogin(login)).toEqual([]);
    }
  });

  test('has only text that the mirror can store', async () => {
    const { login } = await admin.addPerson({ name: 'Ana\0 Lima', cpf: 'não tem', email: null });
    expect(await directory.findAccountsByLogin(login)).toMatchObject([
      { name: 'Ana\uFFFD Lima', cpf: null, email: null },
    ]);
  });

  test('keeps its id through a move, and another at its old DN is not it', async () => {
    const { dn, login, entryId } = await admin.addPerson();
    await admin.move(dn, `uid=${login},${ACCENTED_OU}`);
    await admin.addPerson({ login });
    const found = await directory.readAccounts([entryId, crypto.randomUUID(), 'no-uuid', '']);
    expect([...found.values()]).toMatchObject([{ id: entryId, dn: `uid=${login},${ACCENTED_OU}` }]);
    expect(await directory.readAccounts([])).toEqual(new Map());
  });
});

test.each(['Silva, Teste', 'Teste (Terceirizado)', 'João + Conceição', '#1 A\\B "C" <d>=e;'])(
  '%s can be written to, and is known to all three kinds of group',
  async (name) => {
    const { dn, login } = await admin.addPerson({ name, dn: buildDn('cn', name, ACCENTED_OU) });
    const members = {
      groupOfNames: [dn.toUpperCase(), ''],
      groupOfUniqueNames: [`${dn}#'0101'B`],
      posixGroup: [login.toUpperCase()],
    };
    for (const kind of ['groupOfNames', 'groupOfUniqueNames', 'posixGroup'] as const) {
      await admin.addGroup({ name: `${login} ${kind}`, kind, members: members[kind] });
    }

    const [entry = expect.unreachable()] = await directory.findAccountsByLogin(login);
    expect(await admin.binds(dn, await directory.scramblePassword(entry))).toBe(true);
    const groups = (await all(directory.scanGroups())).filter((one) => one.name.startsWith(login));
    expect(groups.map((group) => group.memberKeys)).toEqual([
      [entry.dnKey],
      [entry.dnKey],
      [loginKey(login)],
    ]);
  },
);

describe('a scan', () => {
  test('returns every account with a login, also beside another scan', async () => {
    const [one, other] = await Promise.all([
      all(directory.scanAccounts()),
      all(directory.scanAccounts()),
    ]);
    expect(one.map(({ login }) => login).filter((login) => /^antigo/.test(login))).toEqual(crowd);
    expect(one.map(({ name }) => name)).not.toContain('Sem Login');
    expect(other).toEqual(one);
    expect((await directory.readAccounts(one.map(({ id }) => id))).size).toBe(one.length);
  });

  test('since an instant returns the changed and the locked', async () => {
    await admin.replace(`uid=antigo3,${PEOPLE_DN}`, 'description', 'mudou');
    const changed = await all(directory.scanAccounts(new Date('2021')));
    expect(changed.map(({ login }) => login).filter((login) => /^antigo/.test(login))).toEqual([
      'antigo3',
      'antigo7',
    ]);
    await admin.addGroup({ name: 'recente', members: [] });
    expect(await all(directory.scanGroups(new Date('2021')))).not.toEqual([]);
    expect(await all(directory.scanGroups(new Date('2999')))).toEqual([]);
  });

  test('cut short by the size limit is an error that names the limit', async () => {
    const limited = await scratchDirectory({
      ldif,
      editConfig: (config) => config.replace(/^limits .*$/m, ''),
    });
    const limitedDirectory = openDirectory(limited.ldap.settings);
    onTestFinished(() => limitedDirectory.close().then(limited.discard));
    await expect(all(limitedDirectory.scanAccounts())).rejects.toMatchObject({
      fault: 'SIZE_LIMIT',
      message: expect.stringMatching(/size limit .* at 500 entries/),
    });
  });

  test('of a base that does not exist is an error, not an empty directory', async () => {
    const peopleDn = `ou=nowhere,${PEOPLE_DN}`;
    const lost = openDirectory({ ...ldap.settings, peopleDn });
    onTestFinished(() => lost.close());
    const error = { fault: 'NO_SUCH_ENTRY', message: expect.stringContaining(peopleDn) };
    await expect(all(lost.scanAccounts())).rejects.toMatchObject(error);
    await expect(lost.readAccounts([crypto.randomUUID()])).rejects.toMatchObject(error);
  });
});
