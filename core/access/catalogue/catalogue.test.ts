import { afterAll, describe, expect, test } from 'vitest';
import { ASK, systemScene, type SystemScene } from '../../../e2e/support/catalogue.ts';
import { plainLevel } from '../../../e2e/support/levels.ts';
import { deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { revokeRole } from '../../identity/roles/manage.ts';
import { after } from '../../platform/common/clock.ts';
import { openGrantsOf } from '../grants/grants.ts';
import { saveSystem } from './save.ts';
import { LEVELS, type AccessLevel, type EntitlementTerms } from './tables.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const admin = await testbed.operator('ADMIN');
const security = await testbed.operator('SECURITY');
const owner = await testbed.operator('OWNER');
const plain = await systemScene(testbed, { owner, name: 'Processos' });

const SAVE = `mutation ($id: ID, $input: SystemInput!) {
  saveSystem(id: $id, input: $input) { id owners { id } entitlements { level privileged } }
}`;

/** Saves the system again with these terms changed. Null leaves a level out. */
async function resave(
  { system, input }: SystemScene,
  changes: Partial<Record<AccessLevel, Partial<EntitlementTerms> | null>>,
) {
  const entitlements = input.entitlements.flatMap((terms) =>
    changes[terms.level] === null ? [] : { ...terms, ...changes[terms.level] },
  );
  await saveSystem(testbed.system, system.id, { ...input, entitlements });
  await testbed.settled();
}

const grantsOf = async ({ id }: { id: string }) =>
  (await openGrantsOf(testbed.services, [id])).get(id) ?? [];

async function newGroup(name: string, members: string[], kind?: 'posixGroup') {
  await testbed.admin.addGroup({ name, members, kind });
  await testbed.sync();
  const groups = testbed.services.db.selectFrom('groups').selectAll();
  return groups.where('name', '=', name).executeTakeFirstOrThrow();
}

describe('a system', () => {
  const [read] = plain.input.entitlements;
  const level = (terms: object) => ({ entitlements: [{ ...read, ...terms }] });

  test.for([
    ['name', { name: ' ' }],
    ['name', { name: 'PROCESSOS' }],
    ['description', { description: '' }],
    ['ownerIds', { ownerIds: [] }],
    ['entitlements', { entitlements: [] }],
    ['entitlements', { entitlements: [read, read] }],
    ['groupIds', level({ groupIds: [] })],
    ['groupIds', level({ groupIds: ['nenhum'] })],
    ['maxHours', level({ defaultHours: 0 })],
    ['maxHours', level({ defaultHours: 9, maxHours: 8 })],
    ['maxHours', level({ maxHours: 3 * 366 * 24 })],
    ['eligibleUnitCodes', level({ eligibleUnitCodes: ['PR-XX'] })],
  ] as const)('with a bad %s is refused, and nothing is kept (%#)', async ([field, given]) => {
    const input = { ...plain.input, name: 'Recusado', ...given };
    expect(await admin.api.refusal(SAVE, { input })).toMatchObject({ field });
    const { systems } = await admin.api.send('{ systems(filter: { q: "recusado" }) { total } }');
    expect(systems.total).toBe(0);
  });

  test('gives its owners their role, which loses its systems once revoked', async () => {
    const person = await testbed.person();
    const withOwnGroups = async (name: string) => {
      const entitlements = [];
      for (const level of LEVELS)
        entitlements.push(plainLevel(level, (await newGroup(`${name}-${level}`, [])).id));
      return { ...plain.input, name, ownerIds: [person.id], entitlements };
    };
    const input = await withOwnGroups('Frota');
    const { saveSystem: saved } = await admin.api.send(SAVE, { input });
    expect(saved).toMatchObject({
      owners: [{ id: person.id }],
      entitlements: LEVELS.map((level) => ({ level, privileged: level === 'ADMINISTER' })),
    });
    const [role] = (await rolesOf(testbed.services, [person.id])).get(person.id) ?? [];
    expect(role?.role).toBe('OWNER');

    await revokeRole(testbed.system, role?.id ?? '');
    await admin.api.send(SAVE, { input: await withOwnGroups('Viagens') });
    const { system } = await admin.api.send(`{ system(id: "${saved.id}") { owners { id } } }`);
    expect(system.owners).toEqual([]);
  });

  test('is not owned by the admin who saves it', async () => {
    const input = { ...plain.input, name: 'Meu', ownerIds: [admin.id] };
    expect(await admin.api.refusal(SAVE, { input })).toMatchObject({ code: 'FORBIDDEN' });
  });
});

describe('adoption', () => {
  test('gives members a legacy grant of the lowest level, and writes nothing', async () => {
    const [ana, bia] = [await testbed.person(), await testbed.person()];
    const shared = await newGroup('comum', [ana.dn]);
    const posix = await newGroup('unix', [bia.login], 'posixGroup');
    const versions = () =>
      Promise.all([shared, posix, ana, bia].map(({ dn }) => testbed.admin.read(dn, 'entryCSN')));
    const before = await versions();
    const { entitlements } = await systemScene(testbed, {
      owner,
      revertsDrift: true,
      eligibleKinds: ['INTERN'],
      levels: { READ: { groupIds: [shared.id] }, OPERATE: { groupIds: [shared.id, posix.id] } },
    });
    await testbed.sync();
    await testbed.settled();

    const legacy = { origin: 'LEGACY', state: 'ACTIVE', endsAt: null };
    expect(await grantsOf(ana)).toMatchObject([
      { ...legacy, entitlementId: entitlements.READ.id, groupIds: [shared.id] },
    ]);
    expect(await grantsOf(bia)).toMatchObject([
      { ...legacy, entitlementId: entitlements.OPERATE.id, groupIds: [posix.id] },
    ]);
    expect(await versions()).toEqual(before);
  });

  test('follows a group that moves to another level, so nobody is stripped', async () => {
    const ana = await testbed.person();
    const scene = await systemScene(testbed, {
      owner,
      revertsDrift: true,
      members: { READ: [ana] },
    });
    const { groups, entitlements } = scene;
    await resave(scene, {
      READ: { groupIds: [groups.OPERATE.id] },
      OPERATE: { groupIds: [groups.READ.id] },
    });
    expect(await grantsOf(ana)).toMatchObject([{ entitlementId: entitlements.OPERATE.id }]);
    expect(await scene.isMember(ana, 'READ')).toBe(true);
    expect(await scene.isMember(ana, 'OPERATE')).toBe(false);
  });
});

describe('changing levels', () => {
  test('an approved grant follows its groups, and a legacy one gains and loses nothing', async () => {
    const [legacy, both] = [await testbed.person(), await testbed.person()];
    const approved = await testbed.person();
    const scene = await systemScene(testbed, { owner, members: { READ: [legacy, both] } });
    await scene.grant(approved, 'READ');
    const next = await newGroup('sucessor', [both.dn]);

    await resave(scene, { READ: { groupIds: [scene.groups.READ.id, next.id] } });
    expect(await testbed.admin.read(next.dn, 'member')).toEqual([both.dn, approved.dn]);
    expect(await grantsOf(both)).toHaveLength(1);

    await resave(scene, { READ: { groupIds: [next.id] } });
    expect(await testbed.admin.read(scene.groups.READ.dn, 'member')).toEqual([legacy.dn, both.dn]);
    expect(await grantsOf(legacy)).toEqual([]);
    expect(await grantsOf(both)).toMatchObject([{ groupIds: [next.id] }]);
  });

  test('a level is retired only once it has no approved grant and no request', async () => {
    const [legacy, ana] = [await testbed.person(), await testbed.person()];
    const scene = await systemScene(testbed, { owner, members: { ADMINISTER: [legacy] } });
    await scene.grant(ana, 'READ');
    await scene.ask(ana, 'OPERATE');
    await expect(resave(scene, { READ: null })).rejects.toThrow('still has grants');
    await expect(resave(scene, { OPERATE: null })).rejects.toThrow('still has grants');

    await resave(scene, { ADMINISTER: null });
    expect(await grantsOf(legacy)).toEqual([]);
    expect(await scene.isMember(legacy, 'ADMINISTER')).toBe(true);
    await expect(scene.ask(ana, 'ADMINISTER')).rejects.toThrow('not in the catalogue');

    await resave(scene, {});
    expect(await grantsOf(legacy)).toMatchObject([{ origin: 'LEGACY' }]);
  });
});

describe('separation of duties', async () => {
  const team = await testbed.admin.addGroup({ name: 'equipe', members: [] });
  const pay = await systemScene(testbed, { owner, members: { OPERATE: [team] } });
  const receive = await systemScene(testbed, { owner });
  const CREATE = `mutation ($firstId: ID!, $secondId: ID!) {
    createDutyConflict(firstId: $firstId, secondId: $secondId, reason: "quem paga não recebe") { id }
  }`;
  const EXCEPT = `mutation ($id: ID!, $conflictId: ID!, $endsAt: DateTime!) {
    grantDutyException(accountId: $id, conflictId: $conflictId, endsAt: $endsAt, reason: "Férias") { id }
  }`;
  const [firstId, secondId] = [pay.entitlements.OPERATE.id, receive.entitlements.OPERATE.id];
  const { createDutyConflict: conflict } = await security.api.send(CREATE, { firstId, secondId });
  const REASON = 'quem paga não recebe';

  test('a pair is of two systems, and is stated once', async () => {
    for (const pair of [
      { firstId: secondId, secondId: firstId },
      { firstId, secondId: pay.entitlements.READ.id },
    ]) {
      expect(await security.api.refusal(CREATE, pair)).toMatchObject({ field: 'secondId' });
    }
  });

  test('counts grants and higher levels, and lets lower levels be', async () => {
    const ana = await testbed.person();
    await pay.grant(ana, 'ADMINISTER');
    await expect(receive.ask(ana, 'OPERATE')).rejects.toThrow(REASON);
    await expect(receive.ask(ana, 'ADMINISTER')).rejects.toThrow(REASON);
    expect(await receive.ask(ana, 'READ')).toMatchObject({ state: 'PENDING' });
  });

  test('counts pending requests, even two made at once', async () => {
    const ana = await testbed.person();
    const api = await testbed.signedIn(ana);
    const refusals = await Promise.all(
      [firstId, secondId].map((entitlementId) =>
        api.refusal(ASK, { accountId: ana.id, entitlementId }),
      ),
    );
    expect(refusals.filter(Boolean)).toMatchObject([{ code: 'CONFLICT' }]);
  });

  test('counts nested groups, and is checked again at approval', async () => {
    const ana = await testbed.person();
    const request = await receive.ask(ana, 'OPERATE');
    await testbed.admin.addValue(team.dn, 'member', ana.dn);
    await testbed.sync();
    await expect(receive.decide(request)).rejects.toThrow(REASON);
    expect(await receive.isMember(ana, 'OPERATE')).toBe(false);
  });

  test('an exception is dated and for someone else, and no grant outlasts it', async () => {
    const ana = await testbed.person();
    await pay.grant(ana, 'OPERATE');
    const endsAt = after(testbed.clock.now(), { days: 3 });
    const except = (given = {}) =>
      security.api.refusal(EXCEPT, { id: ana.id, conflictId: conflict.id, endsAt, ...given });
    expect(await except({ id: security.id })).toMatchObject({ code: 'FORBIDDEN' });
    for (const days of [-4, 400]) {
      expect(await except({ endsAt: after(endsAt, { days }) })).toMatchObject({ field: 'endsAt' });
    }
    expect(await except()).toBeNull();
    expect(await deskOf(security.api).actions(ana)).toContain('duties.exception-granted');
    expect(await receive.grant(ana, 'OPERATE')).toMatchObject({ endsAt });
    expect(await receive.isMember(ana, 'OPERATE')).toBe(true);

    testbed.clock.set(endsAt);
    await testbed.settled();
    expect(await receive.isMember(ana, 'OPERATE')).toBe(false);
    await expect(receive.ask(ana, 'OPERATE')).rejects.toThrow(REASON);
  });
});
