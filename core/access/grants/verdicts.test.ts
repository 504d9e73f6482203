import { afterAll, expect, test } from 'vitest';
import { END_GRANT, systemScene } from '../../../e2e/support/catalogue.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { groupsOf } from '../../identity/groups/groups.ts';
import { after, BRASILIA } from '../../platform/common/clock.ts';
import { dayAt } from '../../platform/common/days.ts';
import { mirroredDifferences } from '../drift/differences.ts';
import { reviewReport } from '../reviews/report.ts';
import { openGrantsOf } from './grants.ts';
import type { Grant } from './tables.ts';
import { mailAnyway } from './tell-revoked.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin } = testbed;
const security = await testbed.operator('SECURITY');
const { owner } = await systemScene(testbed);

const VERDICT = 'verdict { answer unchecked remains { kind name why whoActs } }';
const GRANTS = `query ($id: ID!) { grants(filter: { accountId: $id }) { items { id presence { answer why } ${VERDICT} } } }`;
const START = `mutation ($id: ID!, $day: Date!) { startReview(systemId: $id, lastDay: $day, unanswered: KEEP) { id } }`;
const ITEMS = `query ($id: ID!) { reviewItems(reviewId: $id) { items { id state ${VERDICT} } } }`;
const REVOKE = `mutation ($id: ID!, $items: [ID!]!) { decideReviewItems(reviewId: $id, itemIds: $items, decision: REVOKE, note: "Não usa") { decided } }`;

async function shown({ id, accountId }: Grant, to = security.api) {
  const { grants } = await to.send(GRANTS, { id: accountId });
  return grants.items.find((each: { id: string }) => each.id === id);
}

async function revoke({ id }: Grant) {
  await security.api.send(END_GRANT, { id, note: 'Não usa' });
  await testbed.settled();
}

/** Revokes the first item of a new campaign. Returns its items and its report. */
async function revokeInReview(system: { id: string }) {
  const day = dayAt(after(testbed.clock.now(), { days: 9 }), BRASILIA);
  const { id } = (await security.api.send(START, { id: system.id, day })).startReview;
  const items = async () => (await security.api.send(ITEMS, { id })).reviewItems.items;
  await (await testbed.signedIn(owner)).send(REVOKE, { id, items: [(await items())[0].id] });
  await testbed.settled();
  return { items: await items(), csv: (await reviewReport(testbed.system, id, 'pt')).content };
}

/** Brings a group that the person is in under management. */
async function legacyGrantOf(person: TestPerson, groupName: string) {
  await testbed.sync();
  const { id } = await testbed.services.db
    .selectFrom('groups')
    .select('id')
    .where('name', '=', groupName)
    .executeTakeFirstOrThrow();
  await systemScene(testbed, { owner, levels: { READ: { groupIds: [id] } } });
  return (await openGrantsOf(testbed.services, [person.id])).get(person.id)?.[0] as Grant;
}

const remains = (kind: string, whoActs: string) => ({
  answer: 'REMAINS',
  remains: [{ kind, whoActs }],
});

test('a review names the second grant that keeps the person in the group', async () => {
  const scene = await systemScene(testbed, { owner });
  const other = await systemScene(testbed, {
    levels: { READ: { groupIds: [scene.groups.READ.id] } },
  });
  const ana = await testbed.person();
  const [first, second] = [await scene.grant(ana, 'READ'), await other.grant(ana, 'READ')];
  const { items, csv } = await revokeInReview(scene.system);
  expect(await scene.isMember(ana, 'READ')).toBe(true);
  expect(items).toMatchObject([{ state: 'REVOKED', verdict: remains('GROUP', 'OWNER') }]);
  expect(items[0].verdict.remains[0].why).toContain(other.system.name);
  expect(csv).toContain('Outro acesso em vigor');
  expect(csv).not.toContain('Conferido');
  for (const reader of [ana, owner])
    expect(testbed.mailTo(reader)[0]?.text).toContain('O acesso continua');

  // An owner does not learn which other system it is.
  const forOwner = await shown(first, await testbed.signedIn(owner));
  expect(forOwner.verdict.remains[0].why).not.toContain(other.system.name);
  expect(testbed.mailTo(owner)[0]?.text).not.toContain(other.system.name);
  await revoke(second);
  expect((await shown(first)).verdict.answer).toBe('PROVEN');
});

test('a review names the nested group that keeps the person in the group', async () => {
  const { system, groups, grant } = await systemScene(testbed, { owner });
  const ana = await testbed.person();
  await grant(ana, 'READ');
  const team = await admin.addGroup({ name: 'equipe', members: [ana.dn] });
  await admin.addValue(groups.READ.dn, 'member', team.dn);
  const { items, csv } = await revokeInReview(system);
  expect(items).toMatchObject([{ verdict: remains('NESTED_GROUP', 'DIRECTORY_ADMIN') }]);
  expect(csv).toContain('por meio de equipe');
});

test('a review revokes a renewal with its grant', async () => {
  const { system, grant, isMember } = await systemScene(testbed, { owner });
  const ana = await testbed.person();
  await grant(ana, 'READ');
  await grant(ana, 'READ', { hours: 1 });
  const { items, csv } = await revokeInReview(system);
  const proven = { state: 'REVOKED', verdict: { answer: 'PROVEN' } };
  expect(items).toMatchObject([proven, proven]);
  expect(csv).toContain('Conferido');
  expect(await isMember(ana, 'READ')).toBe(false);
});

test('a proof is withdrawn as soon as another tool puts the person back', async () => {
  const { groups, grant } = await systemScene(testbed, { owner });
  const ana = await testbed.person();
  const held = await grant(ana, 'READ');
  expect(await shown(held)).toMatchObject({ presence: { answer: 'PRESENT' }, verdict: null });
  await revoke(held);
  expect(await shown(held)).toMatchObject({ presence: null, verdict: { answer: 'PROVEN' } });
  await admin.addValue(groups.READ.dn, 'member', ana.dn);
  expect((await shown(held)).verdict).toMatchObject(remains('GROUP', 'OWNER'));
});

test('a deleted group leaves its grants missing, and cannot be granted', async () => {
  const { groups, grant, ask } = await systemScene(testbed, { owner });
  const held = await grant(await testbed.person(), 'READ');
  await admin.remove(groups.READ.dn);
  expect((await shown(held)).presence.answer).toBe('MISSING');
  await expect(ask(await testbed.person(), 'READ')).rejects.toThrow('no longer exists');
  expect((await shown(held)).presence.why).toContain('no longer exists');
});

test('a group that was deleted and made again is revoked from and granted', async () => {
  const { groups, grant, isMember } = await systemScene(testbed, { owner });
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const old = await grant(ana, 'READ');
  await admin.remove(groups.READ.dn);
  await admin.addGroup({ name: groups.READ.name, members: [ana.dn] });
  await revoke(old);
  const fresh = await grant(bia, 'READ');
  expect([await isMember(ana, 'READ'), await isMember(bia, 'READ')]).toEqual([false, true]);
  expect([(await shown(old)).verdict.answer, (await shown(fresh)).presence.answer]).toEqual([
    'PROVEN',
    'PRESENT',
  ]);
});

test('a group that names a person by another of their logins is no drift', async () => {
  const ana = await testbed.person();
  await admin.addValue(ana.dn, 'uid', 'zz.apelido');
  const unix = await admin.addGroup({ name: 'unix', kind: 'posixGroup', members: ['zz.apelido'] });
  const legacy = await legacyGrantOf(ana, 'unix');
  const [id] = legacy.groupIds;
  expect((await shown(legacy)).presence.answer).toBe('PRESENT');
  expect(
    (await mirroredDifferences(testbed.services)).filter(({ groupId }) => groupId === id),
  ).toEqual([]);
  expect((await groupsOf(testbed.services, [ana.id])).get(ana.id)).toMatchObject([{ id }]);
  await revoke(legacy);
  expect(await admin.read(unix.dn, 'memberUid')).toEqual([]);
});

test('nothing is said to be so while the directory is down, and the mail says that too', async () => {
  const { grant, isMember } = await systemScene(testbed, { owner });
  const ana = await testbed.person();
  const [kept, held] = [await grant(ana, 'OPERATE'), await grant(ana, 'READ')];
  await testbed.ldap.stop();
  await security.api.send(END_GRANT, { id: held.id, note: 'Não usa' });
  expect((await shown(kept)).presence.answer).toBe('UNCHECKED');
  expect((await shown(held)).verdict.answer).toBe('UNCHECKED');
  await mailAnyway(testbed.system, [ana.id]);
  await testbed.ldap.start();
  await testbed.settled();
  const mails = testbed.mailTo(ana).filter(({ subject }) => subject.includes('revogado'));
  expect(mails).toMatchObject([{ text: expect.stringContaining('Não foi possível conferir') }]);
  expect([(await shown(held)).verdict.answer, await isMember(ana, 'READ')]).toEqual([
    'PROVEN',
    false,
  ]);
});

test('a verdict names the attribute by which an entry keeps itself in a group', async () => {
  const ana = await testbed.person();
  const unix = await admin.addGroup({ name: 'primario', kind: 'posixGroup', members: [ana.login] });
  const legacy = await legacyGrantOf(ana, 'primario');
  await admin.replace(unix.dn, 'gidNumber', '4321');
  await admin.addValue(ana.dn, 'objectClass', 'extensibleObject');
  for (const [attribute, value] of Object.entries({
    gidNumber: '4321',
    uidNumber: '4321',
    homeDirectory: '/home/ana',
  }))
    await admin.replace(ana.dn, attribute, value);
  await admin.addValue(ana.dn, 'objectClass', 'posixAccount');
  await revoke(legacy);
  const { verdict } = await shown(legacy);
  expect(verdict).toMatchObject(remains('GROUP', 'DIRECTORY_ADMIN'));
  expect(verdict.remains[0].why).toContain('4321');
});
