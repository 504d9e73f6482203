import { Attribute, Change, Client, InsufficientAccessError } from 'ldapts';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { directoryAdmin, type DirectoryAdmin } from '../../e2e/support/directory-admin.ts';
import { removeFolder, temporaryFolder } from '../../e2e/support/temporary-folder.ts';
import { toLdif } from './ldif.ts';
import { GROUPS_DN, PEOPLE_DN, startOpenLdap, SUFFIX, type OpenLdap } from './openldap.ts';

const dataDir = temporaryFolder();
let ldap: OpenLdap;
let admin: DirectoryAdmin;
let service: Client;

const change = (operation: Change['operation'], type: string, value: string) =>
  new Change({ operation, modification: new Attribute({ type, values: [value] }) });

beforeAll(async () => {
  ldap = await startOpenLdap({ dataDir, durable: false });
  admin = directoryAdmin(ldap);
  service = new Client({ url: ldap.url });
  await service.bind(ldap.settings.bindDn, ldap.settings.bindPassword);
});

afterAll(async () => {
  await service.unbind();
  await ldap.stop();
  removeFolder(dataDir);
});

test('nobody binds or searches anonymously', async () => {
  const anonymous = new Client({ url: ldap.url });
  onTestFinished(() => anonymous.unbind());
  await expect(anonymous.search(SUFFIX)).rejects.toThrow('authentication required');
  await expect(anonymous.bind('', '')).rejects.toThrow('anonymous bind disallowed');
});

test('a password is stored salted, and the service account cannot read it back', async () => {
  const { dn } = await admin.addPerson();
  await service.modify(dn, change('replace', 'userPassword', 'Outra-Senha-2030'));
  expect(await admin.read(dn, 'userPassword')).toEqual([expect.stringMatching(/^\{SSHA512\}/)]);
  expect(await admin.read(dn, 'pwdHistory')).toHaveLength(1);

  const { searchEntries } = await service.search(dn, { attributes: ['*', '+'] });
  expect(JSON.stringify(searchEntries)).toContain('entryUUID');
  expect(JSON.stringify(searchEntries)).not.toMatch(/SSHA512|pwdHistory/);
});

test('the service account changes neither the policy nor which one applies', async () => {
  const { dn } = await admin.addPerson();
  const lenient = change('replace', 'pwdPolicySubentry', `cn=services,ou=policies,${SUFFIX}`);
  const noLockout = change('replace', 'pwdLockout', 'FALSE');
  await expect(service.modify(dn, lenient)).rejects.toThrow();
  await expect(service.modify(`cn=default,ou=policies,${SUFFIX}`, noLockout)).rejects.toThrow(
    InsufficientAccessError,
  );
});

test('the service account adds, moves and deletes people, and changes memberships', async () => {
  const [dn, folder] = [`uid=nova,${PEOPLE_DN}`, `ou=antigas,${PEOPLE_DN}`];
  const group = await admin.addGroup({ name: 'equipe', members: [] });
  await service.add(folder, { objectClass: 'organizationalUnit', ou: 'antigas' });
  await service.add(dn, { objectClass: 'inetOrgPerson', uid: 'nova', cn: 'Nova', sn: 'Nova' });
  await service.modify(group.dn, change('add', 'member', dn));
  expect(await admin.read(group.dn, 'member')).toContain(dn);

  await service.modifyDN(dn, `uid=nova,${folder}`);
  await service.del(`uid=nova,${folder}`);
  expect(await admin.exists(dn)).toBe(false);
  await expect(service.del(group.dn)).rejects.toThrow(InsufficientAccessError);
});

test('wrong passwords lock a person out, and never the service account', async () => {
  const person = await admin.addPerson();
  await admin.lockOut(person.dn);
  await admin.lockOut(ldap.settings.bindDn);
  expect(await admin.binds(person.dn, person.password)).toBe(false);
  expect(await admin.binds(ldap.settings.bindDn, ldap.settings.bindPassword)).toBe(true);
});

test('a failed load starts over, and a finished one is kept with its secrets', async () => {
  const dataDir = temporaryFolder();
  onTestFinished(() => removeFolder(dataDir));
  const dn = `cn=acao,${GROUPS_DN}`;
  const description = ' Ação\nem duas linhas ';
  const ldif = [toLdif(dn, { objectClass: 'posixGroup', cn: 'acao', gidNumber: '1', description })];

  const broken = [...ldif, toLdif(`cn=b,${GROUPS_DN}`, { colour: 'blue' })];
  await expect(startOpenLdap({ dataDir, ldif: broken })).rejects.toThrow('colour');
  const first = await startOpenLdap({ dataDir, ldif });
  await first.stop();

  const second = await startOpenLdap({ dataDir });
  onTestFinished(second.stop);
  expect(second.settings.bindPassword).toBe(first.settings.bindPassword);
  expect(await directoryAdmin(second).read(dn, 'description')).toEqual([description]);
});
