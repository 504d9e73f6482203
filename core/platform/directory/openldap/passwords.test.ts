import { Client } from 'ldapts';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scratchDirectory } from '../../../../e2e/support/directory-admin.ts';
import { openDirectory } from '../open-directory.ts';

const { ldap, admin, discard } = await scratchDirectory({
  // So that a hash can only come from the Password Modify operation.
  editConfig: (config) => config.replace(/^ppolicy_hash_cleartext$/m, ''),
});
const directory = openDirectory(ldap.settings);
afterAll(() => directory.close().then(discard));

async function newAccount() {
  const { login, password } = await admin.addPerson();
  const [entry = expect.unreachable()] = await directory.findAccountsByLogin(login);
  return { entry, dn: entry.dn, password };
}

function plainClient() {
  const client = new Client({ url: ldap.url });
  onTestFinished(() => client.unbind());
  return client;
}

test('an accented password binds, and is stored only as a salted hash', async () => {
  const { entry, dn } = await newAccount();
  await directory.setPassword(entry, 'Ação-Teste-2030€');
  expect(await admin.binds(dn, 'Ação-Teste-2030€')).toBe(true);
  expect(await directory.tryBind(dn, 'Ação-Teste-2030€')).toMatchObject({ accepted: true });
  expect(await admin.read(dn, 'userPassword')).toEqual([expect.stringMatching(/^\{SSHA512\}/)]);
});

test('the current password and earlier ones are refused, also after random ones', async () => {
  const { entry, dn, password } = await newAccount();
  const reused = { fault: 'PASSWORD_REUSED' };
  await expect(directory.setPassword(entry, password)).rejects.toMatchObject(reused);
  await directory.scramblePassword(entry);
  const current = await directory.scramblePassword(entry);
  await expect(directory.setPassword(entry, password)).rejects.toMatchObject(reused);
  expect(await admin.binds(dn, current)).toBe(true);
});

test('a weak password is refused in the words of the server, and the old one stays', async () => {
  const { entry, dn, password } = await newAccount();
  await expect(directory.setPassword(entry, 'curta')).rejects.toMatchObject({
    fault: 'PASSWORD_REJECTED',
    message: '19 constraintViolation: Password fails quality checking policy',
  });
  expect(await admin.binds(dn, password)).toBe(true);
});

test('an empty password is neither set nor tried', async () => {
  const { entry, dn, password } = await newAccount();
  await expect(directory.setPassword(entry, '')).rejects.toMatchObject({
    fault: 'PASSWORD_REJECTED',
  });
  expect(await directory.tryBind(dn, '')).toEqual({
    accepted: false,
    diagnostic: expect.stringContaining('Not sent'),
  });
  expect(await admin.binds(dn, password)).toBe(true);
});

test('Art. 8: a right password that has expired or was reset is told from a wrong one', async () => {
  const { entry, dn, password } = await newAccount();
  const verdict = async (tried: string) => {
    const { accepted, expired = false } = await directory.tryBind(dn, tried);
    return { accepted, expired };
  };
  await directory.requirePasswordChange(entry, true);
  expect(await verdict(password)).toEqual({ accepted: true, expired: true });
  expect(await verdict('errada')).toEqual({ accepted: false, expired: false });
  await directory.setPassword(entry, 'Trem azul come 47 jacas');
  expect(await verdict('Trem azul come 47 jacas')).toEqual({ accepted: true, expired: false });

  const policy = ldap.settings.policyDn ?? '';
  await admin.replace(policy, 'pwdMaxAge', '1');
  onTestFinished(() => admin.replace(policy, 'pwdMaxAge', []));
  await expect
    .poll(() => verdict('Trem azul come 47 jacas'), { timeout: 5000 })
    .toEqual({ accepted: false, expired: true });
  expect(await verdict('errada')).toEqual({ accepted: false, expired: false });
  await admin.replace(dn, 'pwdEndTime', '19700101000001Z');
  expect(await verdict('Trem azul come 47 jacas')).toEqual({ accepted: false, expired: false });
});

test('a write without the right to it is an error', async () => {
  const { entry, dn, password } = await newAccount();
  const other = await newAccount();
  const withoutRights = openDirectory({
    ...ldap.settings,
    bindDn: other.dn,
    bindPassword: other.password,
  });
  onTestFinished(() => withoutRights.close());
  await expect(withoutRights.scramblePassword(entry)).rejects.toMatchObject({ fault: 'NO_RIGHTS' });
  expect(await admin.binds(dn, password)).toBe(true);
});

test('the service account reads no hash, present or past', async () => {
  const { entry, dn } = await newAccount();
  await directory.scramblePassword(entry);
  const client = plainClient();
  await client.bind(ldap.settings.bindDn, ldap.settings.bindPassword);
  const { searchEntries } = await client.search(dn, { attributes: ['*', '+'] });
  expect(searchEntries[0]).toHaveProperty('uid');
  expect(searchEntries[0]).not.toHaveProperty('userPassword');
  expect(searchEntries[0]).not.toHaveProperty('pwdHistory');
});

test('nobody binds or reads anonymously (Art. 9)', async () => {
  await expect(plainClient().bind('', '')).rejects.toThrow('anonymous bind disallowed');
  await expect(plainClient().search(ldap.settings.peopleDn)).rejects.toThrow(
    'authentication required',
  );
});
