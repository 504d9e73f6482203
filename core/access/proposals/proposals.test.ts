import { afterAll, describe, expect, test } from 'vitest';
import { systemScene, type SystemScene } from '../../../e2e/support/catalogue.ts';
import { plainLevel } from '../../../e2e/support/levels.ts';
import { dayFromNow } from '../../../e2e/support/reviews.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { actorFor } from '../../identity/roles/actor-for.ts';
import { grantRole, revokeRole } from '../../identity/roles/manage.ts';
import { nameSubstitute } from '../../identity/substitutions/name.ts';
import { after } from '../../platform/common/clock.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { readCatalogue } from '../catalogue/entitlements.ts';
import { saveSystem } from '../catalogue/save.ts';
import type { AccessLevel, EntitlementTerms } from '../catalogue/tables.ts';
import { currentFindings } from '../drift/findings.ts';
import { createConflict, grantException } from '../separation-of-duties/manage.ts';
import { getProposal } from './proposals.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const admin = await testbed.operator('ADMIN');
const security = await testbed.operator('SECURITY');
const owner = await testbed.operator('OWNER');

const EDIT = '$id: ID, $input: SystemInput!, $version: String';
const ARGUMENTS = 'id: $id, input: $input, version: $version';
const SAVE = `mutation (${EDIT}) { saveSystem(${ARGUMENTS}) { id } }`;
const PROPOSE = `mutation (${EDIT}) { proposeSystem(${ARGUMENTS}, justification: "Migração") { id } }`;
const PREVIEW = `query (${EDIT}) { previewSystem(${ARGUMENTS}) {
  joins { groupName people { id } } leaves { groupName people { id } } adopted conflicts needsSecurity
} }`;
const DECIDE = `mutation ($id: ID!, $approve: Boolean! = true, $note: String) {
  decideCatalogueProposal(id: $id, approve: $approve, note: $note) { state }
}`;

type Changes = Partial<Record<AccessLevel, Partial<EntitlementTerms> | null>>;

/** The system with these terms changed. Null leaves a level out. */
function edited({ system, input }: SystemScene, changes: Changes) {
  const entitlements = input.entitlements.flatMap((terms) =>
    changes[terms.level] === null ? [] : { ...terms, ...changes[terms.level] },
  );
  return { id: system.id, input: { ...input, entitlements } };
}
const readAlso = (scene: SystemScene, { id }: { id: string }) =>
  edited(scene, { READ: { groupIds: [scene.groups.READ.id, id] } });
const newScene = (options: Parameters<typeof systemScene>[1] = {}) =>
  systemScene(testbed, { owner, ...options });
const propose = async (edit: object, by = admin): Promise<{ id: string }> =>
  (await by.api.send(PROPOSE, edit)).proposeSystem;
const stateOf = async ({ id }: { id: string }) => (await getProposal(testbed.system, id))?.state;
const oppose = (first: SystemScene, second: SystemScene, level: AccessLevel = 'OPERATE') =>
  createConflict(testbed.system, {
    firstId: first.entitlements[level].id,
    secondId: second.entitlements[level].id,
    reason: 'quem paga não recebe',
  });

/** The edit cannot be saved, for this reason, and leaves the system as it was. */
async function expectNeedsSecurity(
  edit: { id?: string; input: object },
  reason: string,
  by = admin,
) {
  const catalogue = await readCatalogue(testbed.services);
  const { previewSystem } = await by.api.send(PREVIEW, edit);
  expect(previewSystem.needsSecurity.join(' ')).toContain(reason);
  expect(await by.api.refusal(SAVE, edit)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await readCatalogue(testbed.services)).toEqual(catalogue);
}

const [plain, other] = [
  await newScene({ revertsDrift: true, eligibleKinds: ['STAFF'] }),
  await newScene(),
];

test('a preview names who joins and leaves and changes nothing, and the save does just that', async () => {
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const scene = await newScene();
  const { READ, OPERATE } = scene.groups;
  await scene.grant(ana, 'READ');
  await scene.grant(bia, 'READ');
  await scene.grant(bia, 'OPERATE');
  const edit = edited(scene, { READ: { groupIds: [OPERATE.id] } });
  const { previewSystem } = await admin.api.send(PREVIEW, edit);
  expect(previewSystem).toMatchObject({
    joins: [{ groupName: OPERATE.name, people: [{ id: ana.id }] }],
    leaves: [
      { groupName: READ.name, people: expect.arrayContaining([{ id: ana.id }, { id: bia.id }]) },
    ],
    needsSecurity: [],
  });
  await testbed.settled();
  expect(await scene.isMember(ana, 'OPERATE')).toBe(false);
  expect(await admin.api.refusal(PROPOSE, edit)).toMatchObject({ code: 'CONFLICT' });

  await admin.api.send(SAVE, edit);
  await testbed.settled();
  expect(await scene.isMember(ana, 'OPERATE')).toBe(true);
  expect(await scene.isMember(bia, 'READ')).toBe(false);
});

test('of two forms saved in turn, the second is refused and removes nobody', async () => {
  const [ana, scene] = [await testbed.person(), await newScene()];
  await scene.grant(ana, 'READ');
  const { version } = (await admin.api.send(`{ system(id: "${scene.system.id}") { version } }`))
    .system;
  await admin.api.send(SAVE, { ...readAlso(scene, scene.groups.OPERATE), version });
  const second = { ...edited(scene, { READ: { description: 'Outra' } }), version };
  for (const operation of [PREVIEW, SAVE, PROPOSE])
    expect(await admin.api.refusal(operation, second)).toMatchObject({ code: 'CONFLICT' });
  await testbed.settled();
  expect(await scene.isMember(ana, 'OPERATE')).toBe(true);
});

describe('an administrator-level group', () => {
  test('joins an ordinary level only with security’s approval, and its drift is still reverted', async () => {
    const [ana, intruder, scene] = [
      await testbed.person(),
      await testbed.person(),
      await newScene(),
    ];
    const guarded = await newScene({ revertsDrift: true });
    await scene.grant(ana, 'READ');
    const edit = readAlso(scene, guarded.groups.ADMINISTER);
    await expectNeedsSecurity(edit, 'comes to give an administrator-level group');
    const proposal = await propose(edit);
    await testbed.settled();
    expect(await guarded.isMember(ana, 'ADMINISTER')).toBe(false);
    expect(
      testbed
        .mailTo(security)
        .map(({ text }) => text)
        .join(),
    ).toContain(proposal.id);

    await security.api.send(DECIDE, proposal);
    expect(await security.api.refusal(DECIDE, proposal)).toMatchObject({ code: 'CONFLICT' });
    // The mirror drops a read of the group that began before the worker's own write to it.
    await testbed.settled();
    await testbed.admin.addValue(guarded.groups.ADMINISTER.dn, 'member', intruder.dn);
    await testbed.sync();
    await testbed.settled();
    expect(await guarded.isMember(ana, 'ADMINISTER')).toBe(true);
    expect(await guarded.isMember(intruder, 'ADMINISTER')).toBe(false);
  });

  test('shared with an ordinary level still takes two people to adopt a member', async () => {
    const [ana, scene] = [await testbed.person(), await newScene()];
    const { id, input } = readAlso(scene, scene.groups.ADMINISTER);
    await saveSystem(testbed.system, id, input);
    await testbed.admin.addValue(scene.groups.ADMINISTER.dn, 'member', ana.dn);
    await testbed.sync();
    await testbed.settled();
    const ids = idsOf(
      (await currentFindings(testbed.services)).filter(({ accountId }) => accountId === ana.id),
    );
    const ADOPT =
      'mutation ($ids: [ID!]!) { adoptDrift(ids: $ids, note: "Urgência") { state privileged } }';
    expect((await (await testbed.signedIn(owner)).send(ADOPT, { ids })).adoptDrift).toEqual([
      { state: 'OPEN', privileged: true },
    ]);
  });

  test.for<[string, Changes]>([
    ['loses an administrator-level group', { ADMINISTER: null }],
    ['loses an administrator-level group', { ADMINISTER: { groupIds: [plain.groups.READ.id] } }],
    ['admit more people', { ADMINISTER: { eligibleKinds: [] } }],
    ['admit more people', { ADMINISTER: { revertsDrift: false } }],
    ['admit more people', { ADMINISTER: { maxHours: 400 * 24 } }],
  ])('is not loosened by the admin alone (%#)', async ([reason, changes]) => {
    await expectNeedsSecurity(edited(plain, changes), reason);
  });

  test('keeps its mark', async () => {
    const scene = await newScene({ levels: { OPERATE: { privileged: true } } });
    await expectNeedsSecurity(edited(scene, { OPERATE: { privileged: false } }), 'stops being');
  });

  test('is not put in a new system, even through a nesting that no sync has seen', async () => {
    const [inner, outer] = [await newScene(), await newScene()];
    await testbed.admin.addValue(outer.groups.ADMINISTER.dn, 'member', inner.groups.READ.dn);
    for (const { id } of [outer.groups.ADMINISTER, inner.groups.READ]) {
      await expectNeedsSecurity(
        { input: { ...inner.input, name: 'Atalho', entitlements: [plainLevel('READ', id)] } },
        'administrator-level group',
      );
    }
  });
});

describe('a conflict', () => {
  test('stops an edit that gives a holder its other side, unless an exception covers the grant', async () => {
    const [ana, pay, receive] = [await testbed.person(), await newScene(), await newScene()];
    const { id: conflictId } = await oppose(pay, receive);
    await pay.grant(ana, 'OPERATE');
    await receive.grant(ana, 'READ');
    const edit = readAlso(receive, receive.groups.OPERATE);
    const except = (days: number) =>
      grantException(testbed.system, {
        accountId: ana.id,
        conflictId,
        reason: 'Férias',
        endsAt: after(testbed.clock.now(), { days }),
      });
    await except(1);
    expect((await admin.api.send(PREVIEW, edit)).previewSystem.conflicts).toEqual([
      expect.stringContaining(ana.login),
    ]);
    expect(await admin.api.refusal(SAVE, edit)).toMatchObject({ code: 'CONFLICT' });
    await testbed.settled();
    expect(await receive.isMember(ana, 'OPERATE')).toBe(false);
    await except(60);
    expect(await admin.api.refusal(SAVE, edit)).toBeNull();
  });

  test('still covers the levels above a retired side', async () => {
    const [ana, pay, receive] = [await testbed.person(), await newScene(), await newScene()];
    await oppose(pay, receive, 'READ');
    await admin.api.send(SAVE, edited(pay, { READ: null }));
    await receive.grant(ana, 'READ');
    await expect(pay.ask(ana, 'OPERATE')).rejects.toThrow('quem paga não recebe');
  });
});

describe('the editor’s own gain', async () => {
  const editor = await testbed.operator('ADMIN');
  const held = await newScene();
  await held.grant(editor, 'READ');

  test('a group for a level that they hold', () =>
    expectNeedsSecurity(readAlso(held, held.groups.OPERATE), 'gains a group', editor));

  test('eligibility', async () => {
    const scene = await newScene({ eligibleKinds: ['INTERN'] });
    await expectNeedsSecurity(
      edited(scene, { READ: { eligibleKinds: [] } }),
      'becomes eligible',
      editor,
    );
  });

  test('a legacy grant, or a group that leaves the catalogue with them in it', async () => {
    const scene = await newScene({ members: { READ: [editor] } });
    const retiring = edited(scene, { READ: null });
    await expectNeedsSecurity(retiring, 'stops controlling', editor);
    await admin.api.send(SAVE, retiring);
    await expectNeedsSecurity(edited(scene, {}), 'gains a legacy grant', editor);
  });

  test('a conflict that is weakened or deleted', async () => {
    const scene = await newScene();
    const { id } = await oppose(held, scene, 'READ');
    await expectNeedsSecurity(edited(scene, { OPERATE: null }), 'gets weaker', editor);
    const DELETE = 'mutation ($id: ID!) { deleteDutyConflict(id: $id) { id } }';
    expect(await editor.api.refusal(DELETE, { id })).toMatchObject({ code: 'FORBIDDEN' });
    expect(await security.api.refusal(DELETE, { id })).toBeNull();
  });

  test('a gain of the admin they stand in for', async () => {
    const substitute = await testbed.operator('HELPDESK');
    await nameSubstitute(
      { ...testbed.services, actor: await actorFor(testbed.services, editor.id, null) },
      {
        login: substitute.login,
        firstDay: dayFromNow(testbed, 0),
        lastDay: dayFromNow(testbed, 1),
      },
    );
    await expectNeedsSecurity(
      readAlso(held, held.groups.OPERATE),
      `${editor.name} gains a group`,
      substitute,
    );
  });
});

describe('a proposal', () => {
  const edit = readAlso(other, other.groups.ADMINISTER);

  test('is not approved by its author, nor once the author has lost the role', async () => {
    const both = await testbed.operator('SECURITY');
    const role = await grantRole(testbed.system, { accountId: both.id, role: 'ADMIN' });
    const proposal = await propose(edit, both);
    expect(await both.api.refusal(DECIDE, proposal)).toMatchObject({ code: 'FORBIDDEN' });
    await revokeRole(testbed.system, role.id);
    expect(await security.api.refusal(DECIDE, proposal)).toMatchObject({ code: 'CONFLICT' });
    expect(await stateOf(proposal)).toBe('PENDING');
  });

  test('is superseded by a later edit, and refused only with a note', async () => {
    const [first, second] = [await propose(edit), await propose(edit)];
    expect(await stateOf(first)).toBe('SUPERSEDED');
    expect(await security.api.refusal(DECIDE, { ...second, approve: false })).toMatchObject({
      field: 'note',
    });
    await security.api.send(DECIDE, { ...second, approve: false, note: 'Amplo demais' });
    await testbed.settled();
    expect(
      testbed
        .mailTo(admin)
        .map(({ text }) => text)
        .join(),
    ).toContain('Amplo demais');
    const third = await propose(edit);
    await admin.api.send(SAVE, edited(other, { READ: { description: 'Outra' } }));
    expect(await stateOf(third)).toBe('SUPERSEDED');
  });

  test('is judged again at approval, by who holds the level then', async () => {
    const [ana, scene, rival] = [await testbed.person(), await newScene(), await newScene()];
    const proposal = await propose(readAlso(scene, scene.groups.ADMINISTER));
    const refusal = async () => (await security.api.refusal(DECIDE, proposal))?.message;
    await scene.grant(security, 'READ');
    expect(await refusal()).toContain('Someone else');
    await oppose(scene, rival);
    await rival.grant(ana, 'OPERATE');
    await scene.grant(ana, 'READ');
    expect(await refusal()).toContain(ana.login);
    expect(await scene.isMember(security, 'ADMINISTER')).toBe(false);
  });
});
