import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { expect, test } from 'vitest';
import { grantsById } from '../../core/access/grants/grants.ts';
import { watchHolds } from '../../core/enforcement/holds/watch.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { END_GRANT, systemScene } from '../support/catalogue.ts';
import { catchUp } from '../support/catch-up.ts';
import type { NewPerson } from '../support/directory-admin.ts';
import { deskOf } from '../support/operations.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';

const RECEIPTS = `query ($id: ID!) { account(id: $id) {
  status holds { state verdict { answer remains { kind name } } }
  departure { enforcedAt remaining { kind name } }
} }`;

/** Every account of a domain is in these. */
const EVERYONES = ['Domain Users', 'Users'];
const GRANTS = `query ($id: ID!) { grants(filter: { accountId: $id }) { items { state verdict { answer remains { kind name } } } } }`;

/** Guarita says only what the directory shows, when other tools delete, re-create, rename and move. */
export async function untidyRows(testbed: Testbed) {
  const { admin, system } = testbed;
  const { peopleDn, groupsDn } = testbed.ldap.settings;
  const security = await testbed.operator('SECURITY');
  const desk = async () => deskOf(await testbed.signedIn(security));
  const contractor = (given: NewPerson = {}) => testbed.person({ kind: 'terceirizado', ...given });
  const members = async ({ dn }: { dn: string }) =>
    (await admin.read(dn, 'member')).filter(Boolean);

  async function depart({ id }: TestPerson) {
    await notifyDeparture(system, { accountId: id });
    await testbed.settled();
  }

  /** What the API says once the directory was asked again.  */
  async function said({ id }: TestPerson) {
    await catchUp(testbed);
    await watchHolds(system);
    await catchUp(testbed);
    const { account } = await (await testbed.signedIn(security)).send(RECEIPTS, { id });
    const [{ state, verdict }] = account.holds;
    const names = (items: { name: string }[] = []) =>
      items.map(({ name }) => name).filter((name) => !EVERYONES.includes(name));
    return {
      state,
      answer: verdict.answer,
      remains: names(verdict.remains),
      onNotice: names(account.departure?.remaining),
    };
  }
  const PROVEN = { state: 'VERIFIED', answer: 'PROVEN', remains: [], onNotice: [] };

  test('a group made again at the same DN is the same group, for a revocation and for a grant', async () => {
    const scene = await systemScene(testbed);
    const [leaving, joining] = [await testbed.person(), await testbed.person()];
    const { id } = await scene.grant(leaving, 'READ');
    await admin.remove(scene.groups.READ.dn);
    await admin.addGroup({ name: scene.groups.READ.name, members: [leaving.dn] });

    await scene.owner.api.send(END_GRANT, { id, note: 'Mudou de setor' });
    await scene.grant(joining, 'READ');
    expect(await members(scene.groups.READ)).toEqual([joining.dn]);
  });

  test.for([
    ['the same CPF', generateCpf()],
    ['no CPF, and the same DN and name', undefined],
  ])('an entry made again with %s is still suspended', async ([, cpf]) => {
    const person = await testbed.person({ cpf });
    await (await desk()).suspend(person);
    await testbed.settled();
    await admin.remove(person.dn);
    const { login, name, password } = person;
    await admin.addPerson({ login, name, password, cpf });

    expect(await said(person)).toEqual(PROVEN);
    expect(await admin.binds(person.dn, password)).toBe(false);
    await (await desk()).release(person);
    await testbed.settled();
    expect(await admin.binds(person.dn, password)).toBe(true);
  });

  test('a different person at a held person’s DN inherits no hold', async () => {
    const person = await testbed.person({ cpf: generateCpf() });
    await (await desk()).suspend(person);
    await testbed.settled();
    await admin.remove(person.dn);
    const other = await testbed.person({ login: person.login, cpf: generateCpf() });
    expect(await said(person)).toEqual(PROVEN);
    expect(other.id).not.toBe(person.id);
    expect(await admin.binds(other.dn, other.password)).toBe(true);
  });

  test('someone renamed or deleted, and then offboarded, is in no group under any name', async () => {
    const [renamed, deleted] = [await contractor(), await contractor()];
    const group = await admin.addGroup({ name: 'antigos', members: [renamed.dn, deleted.dn] });
    await testbed.sync();
    const dn = renamed.dn.replace('=', '=novo.');
    await admin.move(renamed.dn, dn);
    await admin.remove(deleted.dn);
    for (const person of [renamed, deleted]) await depart(person);

    expect([await members(group), await admin.binds(dn, renamed.password)]).toEqual([[], false]);
    expect([await said(renamed), await said(deleted)]).toEqual([PROVEN, PROVEN]);
  });

  test('a deleted entry’s grants end', async () => {
    const scene = await systemScene(testbed);
    const person = await testbed.person();
    const { id } = await scene.grant(person, 'READ');
    await admin.remove(person.dn);
    await testbed.sync();
    await testbed.settled();
    expect((await grantsById(testbed.services, [id])).get(id)?.state).toBe('ENDED');
    expect(await members(scene.groups.READ)).toEqual([]);
  });

  test('a revocation is not proven while a nested group keeps the person in', async () => {
    const scene = await systemScene(testbed);
    const person = await testbed.person();
    const { id } = await scene.grant(person, 'READ');
    const team = await admin.addGroup({ name: 'equipe', members: [person.dn] });
    await admin.addValue(scene.groups.READ.dn, 'member', team.dn);
    await scene.owner.api.send(END_GRANT, { id, note: 'Mudou de setor' });
    await testbed.settled();
    const grants = async () => (await scene.owner.api.send(GRANTS, { id: person.id })).grants.items;
    expect(await members(scene.groups.READ)).toEqual([team.dn]);
    expect(await grants()).toMatchObject([
      {
        state: 'ENDED',
        verdict: {
          answer: 'REMAINS',
          remains: [{ kind: 'NESTED_GROUP', name: scene.groups.READ.name }],
        },
      },
    ]);

    await admin.remove(team.dn);
    expect(await grants()).toMatchObject([{ verdict: { answer: 'PROVEN', remains: [] } }]);
  });

  test('a second entry with the leaver’s CPF is listed for as long as it binds', async () => {
    const cpf = generateCpf();
    const [person, twin] = [await contractor({ cpf }), await contractor({ cpf })];
    await depart(person);
    expect(await admin.binds(twin.dn, twin.password)).toBe(true);
    expect(await said(person)).toMatchObject({
      answer: 'REMAINS',
      remains: [twin.login],
      onNotice: [twin.login],
    });

    await depart(twin);
    expect(await admin.binds(twin.dn, twin.password)).toBe(false);
    expect(await said(person)).toEqual(PROVEN);
  });

  test('a block of an entry moved out of the people base is not verified until it is back', async () => {
    const person = await testbed.person();
    const outside = person.dn.replace(peopleDn, groupsDn);
    await admin.move(person.dn, outside);
    await testbed.sync();
    await (await desk()).block(person);
    expect(await said(person)).toMatchObject({
      state: 'RECORDED',
      answer: 'REMAINS',
      remains: [outside],
    });
    expect(await admin.binds(outside, person.password)).toBe(true);

    await admin.move(outside, person.dn);
    await expect.poll(() => said(person)).toEqual(PROVEN);
    expect(await admin.binds(person.dn, person.password)).toBe(false);
  });
}
