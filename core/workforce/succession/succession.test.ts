import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { END_GRANT, systemScene } from '../../../e2e/support/catalogue.ts';
import { contractorScene } from '../../../e2e/support/contractors.ts';
import type { NewPerson } from '../../../e2e/support/directory-admin.ts';
import { deskOf, REDEEM, VIEWER } from '../../../e2e/support/operations.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { grantsById } from '../../access/grants/grants.ts';
import { watchHolds } from '../../enforcement/holds/watch.ts';
import { groupsById } from '../../identity/groups/groups.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { syncChanges } from '../../identity/sync/read-directory.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
afterEach(() => testbed.workers.start());
const { admin, services } = testbed;
const { peopleDn } = testbed.ldap.settings;
const scene = await contractorScene(testbed);
const security = await testbed.operator('SECURITY');
const desk = deskOf(security.api);

const FINDINGS = `{ successions(perPage: 100) { items { id state clue canDecide former { id } account { id } } } }`;
const DECISION = `mutation ($id: ID!, $same: Boolean!) { decideSuccession(id: $id, samePerson: $same, note: "Conferido com o RH") { state } }`;

async function noticed() {
  await testbed.sync();
  await testbed.settled();
}

/** Deletes the entry and adds it again, as from a copy that holds the first password. */
async function addAgain(
  { dn, login, name, password, account }: TestPerson,
  changed: NewPerson = {},
) {
  await admin.remove(dn);
  return admin.addPerson({
    login,
    name,
    password,
    cpf: account.cpf ?? undefined,
    kind: 'terceirizado',
    ...changed,
  });
}

const fateOf = async ({ id }: { id: string }) => {
  const grant = (await grantsById(services, [id])).get(id);
  return grant?.endReason ?? grant?.state;
};

async function findingsOf({ id }: { id: string }, api = security.api) {
  const { items } = (await api.send(FINDINGS)).successions;
  return items.filter(({ former }: { former: { id: string } }) => former.id === id);
}

describe('a group with the DN of one that is gone', () => {
  test.each(['unnoticed', 'noticed once back', 'noticed while gone'])(
    'is the same group: %s',
    async (when) => {
      const system = await systemScene(testbed);
      const { dn, name, id } = system.groups.READ;
      const [ana, bia] = [await testbed.person(), await testbed.person()];
      const grant = await system.grant(ana, 'READ');
      await admin.remove(dn);
      if (when === 'noticed while gone') {
        await syncChanges(services);
        expect((await groupsById(services, [id])).get(id)?.removedAt).toBeInstanceOf(Date);
        await system.owner.api.send(END_GRANT, { id: grant.id, note: 'Saiu' });
        await testbed.settled();
      }
      await admin.addGroup({ name, members: [ana.dn] });
      if (when !== 'unnoticed') await syncChanges(services);
      if (when !== 'noticed while gone')
        await system.owner.api.send(END_GRANT, { id: grant.id, note: 'Saiu' });
      await system.grant(bia, 'READ');
      expect(await admin.read(dn, 'member')).toEqual([bia.dn]);
      await noticed();
      expect(
        await services.db
          .selectFrom('groups')
          .select(['id', 'removedAt'])
          .where('dn', '=', dn)
          .execute(),
      ).toEqual([{ id, removedAt: null }]);
    },
  );

  test('is another group if the first was only renamed', async () => {
    const system = await systemScene(testbed);
    const { dn, name, id } = system.groups.READ;
    const renamed = dn.replace('cn=', 'cn=antigo-');
    await admin.move(dn, renamed);
    await admin.addGroup({ name, members: [] });
    await noticed();
    expect((await groupsById(services, [id])).get(id)?.dn).toBe(renamed);
  });
});

describe('an entry that is made again', () => {
  test.each([true, false])(
    'stays suspended until the release, whether or not the copy has the bar: %s',
    async (hasBar) => {
      const person = await scene.contractor();
      await desk.suspend(person);
      await testbed.settled();
      const pwdEndTime = hasBar ? await admin.read(person.dn, 'pwdEndTime') : [];
      await addAgain(person, { attributes: { pwdEndTime } });
      await watchHolds(testbed.system);
      await testbed.settled();
      expect(await scene.binds(person)).toBe(false);
      expect(await desk.account(person)).toMatchObject({
        status: 'BLOCKED',
        holds: [{ state: 'VERIFIED' }],
      });
      await desk.release(person);
      await testbed.settled();
      expect(await scene.binds(person)).toBe(true);
    },
  );

  test('loses the stolen password that the copy brought back, also with no CPF', async () => {
    const person = await testbed.person();
    await desk.block(person);
    await testbed.settled();
    await addAgain(person, {
      attributes: { pwdEndTime: await admin.read(person.dn, 'pwdEndTime') },
    });
    await noticed();
    await testbed.workers.stop();
    await admin.replace(person.dn, 'pwdEndTime', []);
    expect(await scene.binds(person)).toBe(false);
  });

  test('is reached by a departure given before anyone noticed', async () => {
    const person = await scene.contractor();
    const again = await addAgain(person, { login: `${person.login}.2` });
    expect(await scene.notice(person)).toMatchObject({ holdState: 'VERIFIED' });
    expect(await admin.binds(again.dn, again.password)).toBe(false);
  });

  test('keeps the contract and its last day, and gets no role or grant', async () => {
    const system = await systemScene(testbed);
    const person = await scene.engaged(await scene.contract(), scene.day(5));
    const [grant, expiry] = [await system.grant(person, 'READ'), await scene.expiry(person)];
    await grantRole(testbed.system, { accountId: person.id, role: 'AUDITOR' });
    const api = await testbed.signedIn(person);
    await addAgain(person);
    await noticed();
    expect(await scene.expiry(person)).toBe(expiry);
    expect(await scene.account(person)).toMatchObject({
      status: 'ACTIVE',
      engagement: { lastDay: scene.day(5) },
    });
    expect([await fateOf(grant), await system.isMember(person, 'READ')]).toEqual([
      'REMOVED_ELSEWHERE',
      false,
    ]);
    expect((await rolesOf(services, [person.id])).size).toBe(0);
    expect(await api.send(VIEWER)).toEqual({ viewer: null });
  });

  test.each([false, true])(
    'follows when it was stored before the old one vanished, in use: %s',
    async (inUse) => {
      const person = await scene.contractor();
      const second = await scene.contractor({ cpf: person.account.cpf ?? '' });
      if (inUse) await grantRole(testbed.system, { accountId: second.id, role: 'AUDITOR' });
      await desk.suspend(person);
      const notice = await scene.notice(person);
      expect(await scene.binds(second)).toBe(true);
      await admin.remove(person.dn);
      await noticed();
      expect(await scene.binds(second)).toBe(false);
      const heir = inUse ? second : person;
      expect(await scene.account(heir)).toMatchObject({
        dn: second.dn,
        status: 'CANCELLED',
        departure: { id: notice.id, holdState: 'VERIFIED' },
      });
      expect((await desk.account(heir)).holds).toHaveLength(2);
      const input = { name: person.name, cpf: person.account.cpf };
      await expect(
        scene.registrar('registerPerson', { contractId: (await scene.contract()).id, input }),
      ).rejects.toThrow(/privileged|suspended/);
    },
  );
});

test('an entry that vanishes ends its grants and roles, and one that was only moved does not', async () => {
  const system = await systemScene(testbed);
  const [gone, moved] = [await testbed.operator('AUDITOR'), await testbed.person()];
  const grants = [await system.grant(gone, 'READ'), await system.grant(moved, 'READ')];
  const outside = moved.dn.replace(peopleDn, 'dc=guarita,dc=example');
  await admin.remove(gone.dn);
  await admin.move(moved.dn, outside);
  await noticed();
  expect(await Promise.all(grants.map(fateOf))).toEqual(['REMOVED_ELSEWHERE', 'ACTIVE']);
  expect(await system.isMember(gone, 'READ')).toBe(false);
  expect((await rolesOf(services, [gone.id])).size).toBe(0);

  await admin.remove(outside);
  await noticed();
  expect(await Promise.all(grants.map(fateOf))).toEqual(['REMOVED_ELSEWHERE', 'REMOVED_ELSEWHERE']);
});

describe('an entry with the DN and another CPF', () => {
  async function replaced(person: TestPerson) {
    await desk.suspend(person);
    await testbed.settled();
    await addAgain(person, { cpf: generateCpf() });
    await noticed();
    const [finding] = await findingsOf(person);
    expect(finding).toMatchObject({ state: 'OPEN', clue: 'DN', canDecide: true });
    expect(await scene.binds(person)).toBe(true);
    return finding;
  }

  test('gets the hold once someone says that it is the same person', async () => {
    const person = await scene.contractor();
    const { id, account } = await replaced(person);
    await scene.people.helpdesk.api.send(DECISION, { id, same: true });
    await testbed.settled();
    expect(await scene.binds(person)).toBe(false);
    expect(await desk.actions(account)).toContain('succession.decided');
    await expect(security.api.send(DECISION, { id, same: false })).rejects.toThrow(
      'decided already',
    );
  });

  test('inherits nothing if it is someone else', async () => {
    const system = await systemScene(testbed);
    const person = await scene.contractor();
    await system.grant(person, 'READ');
    const { dn } = await admin.addGroup({ name: 'fora-do-catalogo', members: [person.dn] });
    const { id, account } = await replaced(person);
    expect(await system.isMember(person, 'READ')).toBe(false);
    await security.api.send(DECISION, { id, same: false });
    await noticed();
    expect(await admin.read(dn, 'member')).not.toContain(person.dn);
    expect(await desk.account(account)).toMatchObject({ status: 'ACTIVE', holds: [] });
    expect(await findingsOf(person)).toMatchObject([{ state: 'DIFFERENT' }]);
  });

  test('is for security to decide if the old account was privileged', async () => {
    const person = await testbed.operator('AUDITOR', null, { cpf: generateCpf() });
    const { id } = await replaced(person);
    const { api } = scene.people.helpdesk;
    expect(await findingsOf(person, api)).toMatchObject([{ canDecide: false }]);
    await expect(api.send(DECISION, { id, same: true })).rejects.toThrow('privileged');
  });
});

test('a former contractor whom another tool hires as staff is barred until helpdesk readmits them', async () => {
  const person = await scene.contractor();
  await scene.helpdesk('confirmDepartures', { ids: [(await scene.notice(person)).id] });
  const READMIT =
    'mutation ($id: ID!) { readmitPerson(accountId: $id, identityCheck: "Posse") { kind status } }';
  const { api } = scene.people.helpdesk;
  expect(await api.refusal(READMIT, { id: person.id })).toMatchObject({ field: 'contractId' });
  const hired = await addAgain(person, { kind: 'servidor' });
  await noticed();
  expect(await admin.binds(hired.dn, hired.password)).toBe(false);

  expect((await api.send(READMIT, { id: person.id })).readmitPerson.kind).toBe('STAFF');
  const newPassword = 'Varanda-Quieta-Sob-Chuva-71';
  await testbed
    .anonymous()
    .send(REDEEM, { login: person.login, code: await desk.issueCode(person), newPassword });
  expect(await admin.binds(hired.dn, newPassword)).toBe(true);
});
