import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { contractorScene } from '../../../e2e/support/contractors.ts';
import { deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { findByLogins } from '../../identity/accounts/refresh.ts';
import { pendingChanges } from '../../platform/tasks/tasks.ts';
import { watchHolds } from '../holds/watch.ts';

const MORE_CLASSES = `$&
include "$1/dyngroup.schema"
objectclass ( 1.3.6.1.1.1.2.18 NAME 'groupOfMembers' SUP top STRUCTURAL MUST cn MAY member )`;
const testbed = await startTestbed({
  editConfig: (config) => config.replace(/^include "(.*)\/nis.schema"/m, MORE_CLASSES),
});
afterAll(() => testbed.close());
const { admin } = testbed;
const { peopleDn, groupsDn } = testbed.ldap.settings;
const SUFFIX = 'dc=guarita,dc=example';
const scene = await contractorScene(testbed);
const security = await testbed.operator('SECURITY');
const desk = deskOf(security.api);

const VERDICT = `query ($id: ID!) { account(id: $id) { holds { state proof verdict { answer unchecked remains { kind name whoActs } } } } }`;

/** The person's first hold, after the directory was asked again. */
async function receiptOf({ id }: { id: string }, on = testbed, by = security) {
  await watchHolds(on.system);
  await expect
    .poll(async () => (await pendingChanges(on.services, [id])).get(id)?.attempts ?? 1)
    .toBeGreaterThan(0);
  return (await by.api.send(VERDICT, { id })).account.holds[0];
}

const PROVEN = { state: 'VERIFIED', verdict: { answer: 'PROVEN', remains: [] } };

test('a departure takes every name that the person has had out of groups of any class', async () => {
  const person = await scene.contractor();
  await admin.addValue(person.dn, 'uid', 'apelido');
  const groups = [
    [`cn=membros,${groupsDn}`, 'groupOfMembers', 'member', person.dn],
    [`cn=papel,${groupsDn}`, 'organizationalRole', 'roleOccupant', person.dn],
    [`cn=unix,${groupsDn}`, 'posixGroup', 'memberUid', person.login],
    [`cn=alias,${groupsDn}`, 'posixGroup', 'memberUid', 'apelido'],
  ] as const;
  for (const [dn, objectClass, attribute, value] of groups) {
    await admin.add(dn, {
      objectClass,
      [attribute]: value,
      ...(objectClass === 'posixGroup' && { gidNumber: '700' }),
    });
  }
  await admin.move(person.dn, `uid=novo.nome,${peopleDn}`);
  await scene.notice(person);
  for (const [dn, , attribute] of groups) expect(await admin.read(dn, attribute), dn).toEqual([]);
  expect(await receiptOf(person)).toMatchObject(PROVEN);
});

test('a deleted person’s names leave their groups, unless someone else has the name now', async () => {
  const [gone, replaced] = [await scene.contractor(), await scene.contractor()];
  const group = await admin.addGroup({
    name: 'heranca',
    kind: 'posixGroup',
    members: [gone.login, replaced.login],
  });
  await admin.remove(gone.dn);
  await admin.remove(replaced.dn);
  await admin.addPerson({
    login: replaced.login,
    name: 'Outra Pessoa Fictícia',
    cpf: generateCpf(),
  });
  for (const person of [gone, replaced]) await scene.notice(person);
  expect(await admin.read(group.dn, 'memberUid')).toEqual([replaced.login]);
  expect(await receiptOf(gone)).toMatchObject({ ...PROVEN, proof: 'ENTRY_GONE' });
});

test('what a rule or an attribute gives is listed, with what it leads to, until it is mended', async () => {
  const person = await scene.contractor();
  const rule = `cn=regra,${groupsDn}`;
  await admin.add(rule, {
    objectClass: 'groupOfURLs',
    memberURL: `ldap:///${peopleDn}??sub?(uid=${person.login})`,
  });
  await admin.addGroup({ name: 'acima', members: [rule] });
  await admin.add(`cn=primario,${groupsDn}`, { objectClass: 'posixGroup', gidNumber: '801' });
  await admin.remove(person.dn);
  const posix = {
    objectClass: ['inetOrgPerson', 'posixAccount'],
    cn: 'Pessoa Fictícia',
    sn: 'Fictícia',
    uidNumber: '801',
    gidNumber: '801',
    homeDirectory: '/home/x',
    ou: 'PR-SP',
    employeeType: 'terceirizado',
  };
  await admin.add(`uid=posix,${peopleDn}`, { ...posix, uid: ['posix', person.login] });
  const [account] = (await findByLogins(testbed.services, ['posix']))('posix');

  const notice = await scene.notice(account);
  expect(notice.remaining.map(({ name }) => name)).toEqual(['primario', 'regra', 'acima']);
  expect((await receiptOf(account)).verdict).toMatchObject({
    answer: 'REMAINS',
    remains: Array(3).fill({ whoActs: 'DIRECTORY_ADMIN' }),
  });
  await admin.remove(rule);
  await admin.replace(account.dn, 'gidNumber', '65534');
  expect(await receiptOf(account)).toMatchObject(PROVEN);
});

test('another entry with the same CPF is listed, and one that appears later withdraws the proof', async () => {
  const cpf = generateCpf();
  const [person, twin] = [await scene.contractor({ cpf }), await scene.contractor({ cpf })];
  expect((await scene.notice(person)).remaining).toMatchObject([
    { kind: 'ENTRY', name: twin.login },
  ]);
  await scene.notice(twin);
  expect(await receiptOf(person)).toMatchObject(PROVEN);

  const third = await scene.contractor({ cpf });
  expect((await receiptOf(person)).verdict).toMatchObject({
    answer: 'REMAINS',
    remains: [{ name: third.login, whoActs: 'HELPDESK' }],
  });
  expect(await desk.actions(person)).toContain('hold.proof-withdrawn');
  await expect
    .poll(() => testbed.mailTo(security).some(({ text }) => text.includes(third.login)))
    .toBe(true);
});

test('a suspension is proven only while the server says that a policy enforces it', async () => {
  const person = await testbed.person();
  await desk.suspend(person);
  expect(await receiptOf(person)).toMatchObject({ ...PROVEN, proof: 'READ_BACK' });

  await admin.replace(person.dn, 'pwdPolicySubentry', `cn=nenhuma,${SUFFIX}`);
  expect(await admin.binds(person.dn, person.password)).toBe(true);
  expect(await receiptOf(person)).toMatchObject({
    state: 'NOT_ENFORCED',
    verdict: { answer: 'REMAINS' },
  });
  expect(await desk.actions(person)).toContain('hold.proof-withdrawn');
  await desk.release(person);
});

test('a hold lifted with an old timestamp, as from a replica, is put back', async () => {
  const person = await testbed.person();
  await desk.suspend(person);
  await testbed.settled();
  await testbed.services.db
    .updateTable('syncCursor')
    .set({ changedSince: new Date('2999-01-01') })
    .execute();
  await admin.replace(person.dn, 'pwdEndTime', []);
  expect(await receiptOf(person)).toMatchObject(PROVEN);
  expect(await admin.binds(person.dn, person.password)).toBe(false);
});

test('a block of an entry moved out of the people base is not called verified', async () => {
  const person = await testbed.person();
  const outside = `uid=${person.login},${SUFFIX}`;
  await admin.move(person.dn, outside);
  await testbed.sync();
  await desk.block(person);
  expect(await receiptOf(person)).toMatchObject({
    state: 'RECORDED',
    verdict: { answer: 'REMAINS', remains: [{ name: outside, whoActs: 'DIRECTORY_ADMIN' }] },
  });

  await admin.move(outside, person.dn);
  await expect.poll(() => receiptOf(person)).toMatchObject(PROVEN);
  expect(await admin.binds(person.dn, person.password)).toBe(false);
});

test('without the right to ask, a suspension says that it could not be checked', async () => {
  const other = await startTestbed({ editConfig: (config) => config.replace('=wc', '=w') });
  onTestFinished(other.close);
  const operator = await other.operator('SECURITY');
  const [suspended, blocked] = [await other.person(), await other.person()];
  await deskOf(operator.api).suspend(suspended);
  await deskOf(operator.api).block(blocked);
  expect(await receiptOf(suspended, other, operator)).toMatchObject({
    state: 'APPLIED',
    verdict: { answer: 'UNCHECKED', unchecked: expect.stringContaining('compare userPassword') },
  });
  expect(await receiptOf(blocked, other, operator)).toMatchObject(PROVEN);
});
