import { afterAll, expect, test } from 'vitest';
import { systemScene, type SystemScene } from '../../../e2e/support/catalogue.ts';
import { startTestbed, type Operator } from '../../../e2e/support/testbed.ts';
import { saveSystem } from '../catalogue/save.ts';
import { openGrantsOf } from '../grants/grants.ts';
import { findDrift } from './find.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const { admin } = testbed;
const security = await testbed.operator('SECURITY');

const ADOPT = `mutation ($ids: [ID!]!, $hours: Int) {
  adoptDrift(ids: $ids, note: "Urgência", hours: $hours) { state }
}`;
const REVERT = 'mutation ($ids: [ID!]!) { revertDrift(ids: $ids) { state } }';

async function findings({ system }: SystemScene, reader: Operator = security) {
  await testbed.sync();
  await testbed.settled();
  const { driftFindings } = await reader.api.send(`{
    driftFindings(filter: { systemId: "${system.id}" }) {
      items { id kind state memberKind memberName heldBack }
    }
  }`);
  return driftFindings.items as { id: string; state: string; memberKind: string }[];
}
const openIds = async (scene: SystemScene) => ({
  ids: (await findings(scene)).filter(({ state }) => state === 'OPEN').map(({ id }) => id),
});
const add = (group: { dn: string }, ...members: { dn: string }[]) =>
  admin.addValue(
    group.dn,
    'member',
    members.map(({ dn }) => dn),
  );
const grantsOf = async ({ id }: { id: string }) =>
  (await openGrantsOf(testbed.services, [id])).get(id) ?? [];
const subjectsTo = (who: Operator) =>
  testbed
    .mailTo(who)
    .map(({ subject }) => subject)
    .join('\n');

test('a finding is mailed, is seen only in scope, outlasts other work, and closes by itself', async () => {
  const [scene, person] = [await systemScene(testbed), await testbed.person()];
  await add(scene.groups.READ, person);
  expect(await findings(scene, scene.owner)).toMatchObject([{ kind: 'ADDED', state: 'OPEN' }]);
  expect(subjectsTo(scene.owner)).toContain('Divergências à espera');
  const other = await testbed.operator('OWNER');
  expect(await findings(scene, other)).toEqual([]);
  expect(await other.api.refusal(REVERT, await openIds(scene))).toMatchObject({
    code: 'FORBIDDEN',
  });

  await scene.grant(person, 'OPERATE');
  expect(await scene.isMember(person, 'READ')).toBe(true);
  const ids = await openIds(scene);
  await admin.removeValue(scene.groups.READ.dn, 'member', person.dn);
  expect(await scene.owner.api.refusal(ADOPT, ids)).toMatchObject({ code: 'CONFLICT' });
  expect(await findings(scene)).toMatchObject([{ state: 'VANISHED' }]);
});

test('pending writes, a stale mirror, a rename and a departure make no finding', async () => {
  const [stays, moves, leaves] = [
    await testbed.person(),
    await testbed.person(),
    await testbed.person(),
  ];
  const scene = await systemScene(testbed, { members: { READ: [stays, moves, leaves] } });
  await testbed.workers.stop();
  await scene.decide(await scene.ask(stays, 'OPERATE'));
  await testbed.services.db
    .deleteFrom('memberships')
    .where('memberKey', '=', stays.account.dnKey)
    .execute();
  await findDrift(testbed.system);
  await testbed.workers.start();

  const dn = moves.dn.replace('uid=', 'uid=nova.');
  await admin.move(moves.dn, dn);
  await security.api.send(`mutation {
    notifyDeparture(accountId: "${leaves.id}", note: "1.00.000.000001/2030-11") { id }
  }`);
  await testbed.sync();
  await findDrift(testbed.system);
  expect(await findings(scene)).toEqual([]);
  expect(await scene.isMember({ dn }, 'READ')).toBe(true);
});

test('adopting grants only the groups that the person is in, and ends the grant of who was removed', async () => {
  const [added, removed] = [await testbed.person(), await testbed.person()];
  const scene = await systemScene(testbed, { members: { READ: [removed] } });
  const { READ, OPERATE } = scene.groups;
  const entitlements = scene.input.entitlements.map((each) =>
    each.level === 'OPERATE' ? { ...each, groupIds: [READ.id, OPERATE.id] } : each,
  );
  await saveSystem(testbed.system, scene.system.id, { ...scene.input, entitlements });
  await add(OPERATE, added);
  await admin.replace(READ.dn, 'member', '');
  await scene.owner.api.send(ADOPT, { ...(await openIds(scene)), hours: 2 });

  expect(await openIds(scene)).toEqual({ ids: [] });
  expect(await grantsOf(added)).toMatchObject([
    {
      origin: 'ADOPTED',
      groupIds: [OPERATE.id],
      approvedBy: scene.owner.id,
      endsAt: expect.any(Date),
    },
  ]);
  expect(await scene.isMember(added, 'READ')).toBe(false);
  expect(await grantsOf(removed)).toEqual([]);
});

test('nobody adopts themselves or someone ineligible, and a refusal leaves the whole batch open', async () => {
  const scene = await systemScene(testbed, { eligibleKinds: ['STAFF'] });
  const intern = await testbed.person({ kind: 'estagiario' });
  await add(scene.groups.READ, scene.owner, intern);
  const both = await openIds(scene);
  expect(await scene.owner.api.refusal(ADOPT, both)).toMatchObject({ code: 'FORBIDDEN' });
  expect((await security.api.refusal(ADOPT, both)).message).toContain(intern.login);
  expect(await openIds(scene)).toEqual(both);
  await scene.owner.api.send(REVERT, both);
  await testbed.settled();
  expect(await admin.read(scene.groups.READ.dn, 'member')).toEqual(['']);
});

test('administrator-level access is adopted by an owner and security together', async () => {
  const [scene, person] = [await systemScene(testbed), await testbed.person()];
  await add(scene.groups.ADMINISTER, person);
  const ids = await openIds(scene);
  await scene.owner.api.send(ADOPT, ids);
  expect(await scene.owner.api.refusal(ADOPT, ids)).toMatchObject({ code: 'CONFLICT' });
  expect(await grantsOf(person)).toEqual([]);
  expect(await security.api.send(ADOPT, ids)).toEqual({ adoptDrift: [{ state: 'ADOPTED' }] });
  expect(await grantsOf(person)).toHaveLength(1);
});

test('automatic reversal stops, and asks, at the eleventh removal of an hour', async () => {
  const [first, holder] = [await testbed.person(), await testbed.person()];
  const scene = await systemScene(testbed, { revertsDrift: true, members: { READ: [holder] } });
  await admin.replace(scene.groups.READ.dn, 'member', first.dn);
  expect(await findings(scene)).toMatchObject([{ state: 'REVERTED' }, { state: 'REVERTED' }]);
  expect(await admin.read(scene.groups.READ.dn, 'member')).toEqual([holder.dn]);

  await add(
    scene.groups.READ,
    ...(await Promise.all(Array.from({ length: 10 }, () => admin.addPerson()))),
  );
  expect((await openIds(scene)).ids).toHaveLength(10);
  await findDrift(testbed.system);
  await testbed.settled();
  expect(await admin.read(scene.groups.READ.dn, 'member')).toHaveLength(11);
  expect(subjectsTo(scene.owner)).toContain('Remoção automática suspensa');
});

test('a group or an unknown DN is shown as such, and once adopted is not found again', async () => {
  const scene = await systemScene(testbed, { revertsDrift: true });
  await add(scene.groups.READ, scene.groups.OPERATE, { dn: 'cn=ninguem,dc=example' });
  expect((await findings(scene)).map(({ memberKind }) => memberKind).sort()).toEqual([
    'GROUP',
    'UNKNOWN',
  ]);
  await scene.owner.api.send(ADOPT, await openIds(scene));
  await findDrift(testbed.system);
  expect(await findings(scene)).toMatchObject([{ state: 'ADOPTED' }, { state: 'ADOPTED' }]);
});

test('every membership is explained, and its grants are shown only to who may read access', async () => {
  const person = await testbed.person();
  const scene = await systemScene(testbed, { members: { READ: [person] } });
  await admin.addGroup({ name: 'todos', members: [scene.groups.READ.dn] });
  await admin.addGroup({ name: 'almoco', members: [person.dn] });
  await add(scene.groups.OPERATE, person);
  await testbed.sync();
  const query = `{ account(id: "${person.id}") {
    memberships { reason managed through { name } grants { origin } }
  } }`;
  const grants = [{ origin: 'LEGACY' }];
  expect((await security.api.send(query)).account.memberships).toEqual([
    { reason: 'UNEXPLAINED', managed: false, through: [], grants: [] },
    { reason: 'UNEXPLAINED', managed: true, through: [], grants: [] },
    { reason: 'GRANT', managed: true, through: [], grants },
    { reason: 'NESTED', managed: false, through: [{ name: scene.groups.READ.name }], grants },
  ]);
  const { account } = await (await testbed.operator('ADMIN')).api.send(query);
  expect(account.memberships[2]).toMatchObject({ reason: 'GRANT', grants: [] });
});
