import { afterAll, expect, test } from 'vitest';
import { contractorScene } from '../../../e2e/support/contractors.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { toLdif } from '../../../server/sandbox/ldif.ts';
import { GROUPS_DN, PEOPLE_DN } from '../../../server/sandbox/openldap.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import type { MemberChange } from '../../platform/directory/directory.ts';
import { reconcile } from './reconcile.ts';

const OTHER_PEOPLE = `ou=Usuários,${PEOPLE_DN}`;
const OTHER_GROUPS = `ou=Região,${GROUPS_DN}`;
const testbed = await startTestbed({
  ldif: [
    toLdif(OTHER_PEOPLE, { objectClass: 'organizationalUnit', ou: 'Usuários' }),
    toLdif(OTHER_GROUPS, { objectClass: 'organizationalUnit', ou: 'Região' }),
  ],
  // The service account may not change this one value list.
  editConfig: (config) =>
    config.replace(
      /^access to /m,
      `access to dn.exact="cn=trancado,${GROUPS_DN}" attrs=member\n  by users read\n$&`,
    ),
});
afterAll(() => testbed.close());
const { admin } = testbed;
const { registrar, helpdesk, people, contractor, notice, binds, day } =
  await contractorScene(testbed);
const colleague = people.responsible;

async function reverse({ id }: { id: string }) {
  await helpdesk('reverseDeparture', { id, note: 'Engano' });
  await testbed.settled();
}

test.for([
  ['Silva\\, Teste', 'CN=silva\\2C teste'],
  ['Teste (Terceirizado)', 'cn=TESTE  (Terceirizado)'],
  ['Conceição', 'cn=Concei\\c3\\a7\\c3\\a3o'],
] as const)(
  '%s loses groups of every class, the last member too, and gets them back',
  async ([cn, spelt]) => {
    const person = await contractor({ name: cn.replace('\\', ''), dn: `cn=${cn},${OTHER_PEOPLE}` });
    const name = person.login;
    const named = await admin.addGroup({
      name: `${name}-a`,
      members: [`${spelt},${OTHER_PEOPLE}`],
    });
    const unique = await admin.addGroup({
      name: `${name}-b`,
      kind: 'groupOfUniqueNames',
      members: [person.dn],
    });
    const posix = await admin.addGroup({
      name: `${name}-c`,
      kind: 'posixGroup',
      members: [name, colleague.login],
    });
    const members = async () => [
      await admin.read(named.dn, 'member'),
      await admin.read(unique.dn, 'uniqueMember'),
      await admin.read(posix.dn, 'memberUid'),
    ];
    const [, spelling] = await members();

    const given = await notice(person);
    expect(await members()).toEqual([[''], [''], [colleague.login]]);
    expect([given.removed.length, given.remaining]).toEqual([3, []]);
    await reverse(given);
    expect(await members()).toEqual([spelling, spelling, [colleague.login, name]]);
  },
);

test('a uniqueMember with a UID and a memberUid in another case are previewed and removed', async () => {
  const person = await contractor();
  const unique = await admin.addGroup({
    name: 'com-uid',
    kind: 'groupOfUniqueNames',
    members: [`${person.dn}#'0101'B`],
  });
  const posix = await admin.addGroup({
    name: 'caixa',
    kind: 'posixGroup',
    members: [person.login.toUpperCase()],
  });
  await testbed.sync();
  const { removes } = await registrar('departurePreview', { accountId: person.id });
  expect(removes).toMatchObject([{ name: 'caixa' }, { name: 'com-uid' }]);
  expect((await notice(person)).removed).toEqual(removes);
  expect([
    await admin.read(unique.dn, 'uniqueMember'),
    await admin.read(posix.dn, 'memberUid'),
  ]).toEqual([[''], []]);
});

test('groups of one name stay apart', async () => {
  const person = await contractor();
  const twinDn = `cn=rede,${OTHER_GROUPS}`;
  await admin.move(
    (await admin.addGroup({ name: 'rede', members: [person.dn, colleague.dn] })).dn,
    twinDn,
  );
  const { dn } = await admin.addGroup({ name: 'rede', members: [person.dn] });
  const members = async () => [await admin.read(dn, 'member'), await admin.read(twinDn, 'member')];
  const given = await notice(person);
  expect(given.removed).toMatchObject([{ name: 'rede' }, { name: 'rede' }]);
  expect(await members()).toEqual([[''], [colleague.dn]]);
  await reverse(given);
  expect(await members()).toEqual([[person.dn], [colleague.dn, person.dn]]);
});

test('repeating an add or a removal succeeds, alone or among others', async () => {
  const { directory } = testbed.services;
  const pair = [await contractor(), await contractor()];
  const entries = [...(await directory.readAccounts(pair.map(({ entryId }) => entryId))).values()];
  const { dn } = await admin.addGroup({ name: 'repete', members: [entries[0]?.dn ?? ''] });
  const [groupId = ''] = await admin.read(dn, 'entryUUID');
  const join = { add: entries.map((entry) => ({ entry, attributes: null })), remove: [] };
  for (const change of [join, join]) await directory.changeMembers(groupId, change);
  expect(await admin.read(dn, 'member')).toEqual(entries.map((entry) => entry.dn));
  const all = await directory.readMemberships(entries);
  for (const remove of [all.slice(0, 1), all, all])
    await directory.changeMembers(groupId, { add: [], remove });
  expect(await admin.read(dn, 'member')).toEqual(['']);
});

test('a notice follows its entry through a move, and spares a newcomer at the old DN', async () => {
  const first = await contractor({ name: 'Homônimo', dn: `cn=Homônimo,${PEOPLE_DN}` });
  const { effectiveAt } = await notice(first, day(1));
  const moved = { ...first, dn: `cn=Homônimo,${OTHER_PEOPLE}` };
  await admin.move(first.dn, moved.dn);
  const second = await contractor({ name: 'Homônimo', dn: first.dn });
  const group = await admin.addGroup({ name: 'ambos', members: [moved.dn, second.dn] });
  testbed.clock.set(effectiveAt);
  await testbed.settled();
  expect([await binds(moved), await binds(second)]).toEqual([false, true]);
  expect(await admin.read(group.dn, 'member')).toEqual([second.dn]);
});

test('someone who has left is taken out of a group that another tool puts them in', async () => {
  const person = await contractor();
  const { dn } = await admin.addGroup({ name: 'teimoso', members: [person.dn, colleague.dn] });
  await testbed.sync();
  await notice(person);
  await admin.addValue(dn, 'member', person.dn);
  await testbed.sync();
  await testbed.settled();
  expect(await admin.read(dn, 'member')).toEqual([colleague.dn]);
});

test('what cannot be removed is listed with what it leads to, through a cycle, and is retried', async () => {
  const person = await contractor();
  const outerDn = `cn=externo,${GROUPS_DN}`;
  const locked = await admin.addGroup({ name: 'trancado', members: [person.dn, outerDn] });
  await admin.addGroup({ name: 'externo', members: [locked.dn] });
  const free = await admin.addGroup({ name: 'livre', members: [person.dn] });
  await testbed.sync();
  const given = await registrar('notifyDeparture', { accountId: person.id });
  const receipt = () => helpdesk('departure', given);
  await expect.poll(receipt).toMatchObject({
    holdState: 'VERIFIED',
    removed: [{ name: 'livre' }],
    remaining: [
      { kind: 'GROUP', name: 'trancado', detail: expect.stringContaining('50') },
      { kind: 'NESTED_GROUP', name: 'externo', detail: 'through trancado' },
    ],
  });
  expect([await binds(person), await admin.read(free.dn, 'member')]).toEqual([false, ['']]);

  await admin.removeValue(locked.dn, 'member', person.dn);
  testbed.clock.advance({ seconds: 20 });
  await testbed.settled();
  expect((await receipt()).remaining).toEqual([]);
});

test('a reversal restores what a worker took before it was cut off between two groups', async () => {
  const person = await contractor();
  const groups = [
    await admin.addGroup({ name: 'primeiro', members: [person.dn] }),
    await admin.addGroup({ name: 'segundo', members: [person.dn] }),
  ];
  const members = async () =>
    (await Promise.all(groups.map(({ dn }) => admin.read(dn, 'member')))).flat();
  await testbed.workers.stop();
  const given = await registrar('notifyDeparture', { accountId: person.id });
  const { directory } = testbed.system;
  async function changeMembers(groupId: string, change: MemberChange) {
    await directory.changeMembers(groupId, change);
    throw new DirectoryError('TIMEOUT', 'No answer');
  }
  await reconcile({ ...testbed.system, directory: { ...directory, changeMembers } }, [person.id]);
  expect((await members()).sort()).toEqual(['', person.dn]);
  await testbed.workers.start();
  await reverse(given);
  testbed.clock.advance({ seconds: 20 });
  await testbed.settled();
  expect(await members()).toEqual([person.dn, person.dn]);
});

test('a reversal does not give a group that the person was put in after leaving', async () => {
  const person = await contractor();
  const departure = await notice(person);
  const { dn } = await admin.addGroup({ name: 'tardio', members: [person.dn, colleague.dn] });
  await testbed.sync();
  await testbed.settled();
  await reverse(departure);
  expect(await admin.read(dn, 'member')).toEqual([colleague.dn]);
});
