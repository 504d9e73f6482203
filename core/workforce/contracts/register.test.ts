import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { clerkOf, contractorScene, PROCESS } from '../../../e2e/support/contractors.ts';
import { deskOf, REDEEM } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { PEOPLE_DN, SUFFIX } from '../../../server/sandbox/openldap.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { grantRole } from '../../identity/roles/manage.ts';

const CANCELLED_DN = `ou=cancelled,${SUFFIX}`;
const PASSWORD = 'Primeiro-Dia-2030';
const testbed = await startTestbed({ env: { GUARITA_LDAP_CANCELLED_DN: CANCELLED_DN } });
afterAll(() => testbed.close());
afterEach(() => testbed.workers.start());
const { admin } = testbed;
const scene = await contractorScene(testbed);
const { registrar, helpdesk, day, contract, contractor, account, binds, expiry, notice } = scene;
const standing = await contract();
const securityOfficer = await testbed.operator('SECURITY');
const security = clerkOf(testbed, securityOfficer);
const readmit = (as: typeof helpdesk, { id }: { id: string }) =>
  as('readmitPerson', { accountId: id, contractId: standing.id, identityCheck: 'RG' });
const midnightAfter = (days: number) => `${day(days + 1)}T03:00:00.000Z`;

const register = (name: string, input = {}) =>
  registrar('registerPerson', {
    contractId: standing.id,
    input: { name, cpf: generateCpf(), ...input },
  });
const activate = (login: string, code: string) =>
  testbed.anonymous().send(REDEEM, { login, code, newPassword: PASSWORD });

describe('registration', () => {
  test('creates an entry with no access, even where groups still name it, and a code opens it', async () => {
    const dn = `uid=joao.conceicao,${PEOPLE_DN}`;
    const byDn = await admin.addGroup({ name: 'esquecido', members: [dn] });
    const byLogin = await admin.addGroup({
      name: 'unix',
      kind: 'posixGroup',
      members: ['joao.conceicao'],
    });
    const made = await register('João  da Conceição Filho');
    await testbed.settled();
    expect(await account(made.account)).toMatchObject({
      dn,
      kind: 'CONTRACTOR',
      awaitsActivation: true,
      groups: [],
    });
    expect(await admin.read(dn, 'cn')).toEqual(['João da Conceição Filho']);
    expect(await admin.read(dn, 'userPassword')).toEqual([]);
    expect([
      await admin.read(byDn.dn, 'member'),
      await admin.read(byLogin.dn, 'memberUid'),
    ]).toEqual([[''], []]);
    expect(await expiry({ dn })).toBe(midnightAfter(100));

    const [{ code }] = await registrar('issueActivationCodes', { contractId: standing.id });
    await activate('joao.conceicao', code);
    expect(await admin.binds(dn, PASSWORD)).toBe(true);
    await expect(registrar('issueActivationCode', { accountId: made.account.id })).rejects.toThrow(
      'activated already',
    );
  });

  test.for([
    [{ cpf: '111.111.111-11' }, 'CPF is not valid'],
    [{ kind: 'STAFF' }, 'Only contractors'],
    [{ unitCode: 'PR-RJ' }, 'covers only'],
    [{ name: '李明' }, 'Latin'],
  ] as const)('refuses %o', ([input, why]) =>
    expect(register('Ana Reis', input)).rejects.toThrow(why),
  );

  test('gives namesakes their own logins, at once too, and none that the directory has', async () => {
    await admin.addPerson({ login: 'Maria.Silva' });
    const made = await Promise.all([1, 2, 3].map(() => register('Maria Silva')));
    await testbed.settled();
    const logins = made.map((each) => each.account.login).sort();
    expect(logins).toEqual(['maria.silva2', 'maria.silva3', 'maria.silva4']);
    for (const login of logins) expect(await admin.exists(`uid=${login},${PEOPLE_DN}`)).toBe(true);
  });

  test('makes one person of one CPF, at once too', async () => {
    const cpf = generateCpf();
    const outcomes = await Promise.allSettled([
      register('Rui Um', { cpf }),
      register('Rui Dois', { cpf }),
    ]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    const [staff, elsewhere] = [generateCpf(), generateCpf()];
    await testbed.person({ cpf: staff });
    await contractor({ cpf: elsewhere, unit: 'PR-RJ' });
    await expect(register('Rui Três', { cpf: staff })).rejects.toThrow('not a contractor');
    await expect(register('Rui Três', { cpf: elsewhere })).rejects.toThrow('for a transfer');
  });

  test('waits for a directory that is down, and gives way to a login that it turns out to have', async () => {
    await admin.addGroup({ name: 'vazio', members: [] });
    await testbed.sync();
    await testbed.workers.stop();
    const owner = await admin.addPerson({ login: 'olga.prado' });
    await testbed.ldap.stop();
    const made = await register('Olga Prado').finally(() => testbed.ldap.start());
    expect(made.account).toMatchObject({ login: 'olga.prado', groups: [] });
    await testbed.workers.start();
    await testbed.settled();
    await activate('olga.prado2', made.code);
    expect(await admin.binds(`uid=olga.prado2,${PEOPLE_DN}`, PASSWORD)).toBe(true);
    expect([await admin.binds(owner.dn, owner.password), await expiry(owner)]).toEqual([
      true,
      null,
    ]);
  });

  test('makes no second account when a sync sees the entry before the worker stores it', async () => {
    await testbed.workers.stop();
    const cpf = generateCpf();
    const made = await register('Ivo Neves', { cpf });
    const entry = {
      login: 'ivo.neves',
      name: 'Ivo Neves',
      cpf,
      unitCode: 'PR-SP',
      kind: 'terceirizado',
    };
    await testbed.services.directory.createAccount(entry);
    await testbed.sync();
    await testbed.workers.start();
    testbed.clock.advance({ seconds: 20 });
    expect(await expiry({ dn: `uid=ivo.neves,${PEOPLE_DN}` })).toBe(midnightAfter(100));
    expect((await helpdesk('accounts', { filter: { q: 'ivo.neves' } })).items).toEqual([
      { id: made.account.id },
    ]);
  });
});

describe('someone who returns', () => {
  test.for([
    ['keep', [true, false]],
    ['move', [false, true]],
    ['delete', [false, false]],
  ] as const)(
    'after a cancellation set to %s has their identity and no old access',
    async ([setting, places]) => {
      Object.assign(testbed.services.policy, { cancelledEntries: setting });
      const [login, cpf] = [`eva.${setting}`, generateCpf()];
      const person = await contractor({ login, cpf, name: 'Éva Volta' });
      const group = await admin.addGroup({ name: `antes-${setting}`, members: [person.dn] });
      await helpdesk('confirmDepartures', { ids: [(await notice(person)).id] });
      await testbed.settled();
      await testbed.sync();
      const where = () =>
        Promise.all([person.dn, `uid=${login},${CANCELLED_DN}`].map(admin.exists));
      expect([await where(), (await account(person)).status]).toEqual([places, 'CANCELLED']);
      expect((await register(`Eva ${setting}`)).account.login).toBe(`${login}2`);

      const back = await register('Eva de Volta', { cpf });
      expect(back).toMatchObject({
        returning: true,
        account: { id: person.id, login, departure: null },
      });
      expect([await expiry(person), await where()]).toEqual([midnightAfter(100), [true, false]]);
      expect([await binds(person), await admin.read(group.dn, 'member')]).toEqual([false, ['']]);
      await activate(login, back.code);
      expect(await admin.binds(person.dn, PASSWORD)).toBe(true);
    },
  );

  const name = 'Téo de Volta';
  async function former(given = {}) {
    const cpf = generateCpf();
    return { ...(await contractor({ name, cpf, ...given })), cpf };
  }
  async function cancel({ id: accountId }: { id: string }) {
    const { id } = await helpdesk('notifyDeparture', { accountId, processNumber: PROCESS });
    await helpdesk('confirmDepartures', { ids: [id] });
    await testbed.settled();
  }
  async function remove({ dn }: { dn: string }) {
    await admin.remove(dn);
    await testbed.sync();
  }
  async function expectRefused(person: { id: string; cpf: string }, why: string, as = name) {
    const before = await account(person);
    await expect(register(as, { cpf: person.cpf })).rejects.toThrow(why);
    expect(await account(person)).toEqual(before);
  }

  test('after another tool deleted their entry is registered again, under their own name', async () => {
    const person = await former();
    await remove(person);
    await expectRefused(person, 'another name', 'Téo Outro');
    await register(name, { cpf: person.cpf });
    expect(await expiry(person)).toBe(midnightAfter(100));
  });

  describe.for([
    ['cancelled', cancel],
    ['removed', remove],
  ] as const)('to a %s account', ([, leave]) => {
    test('that security had blocked takes helpdesk, and the block stands until a recovery', async () => {
      const person = await former();
      await securityOfficer.api.send(
        'mutation ($id: ID!) { reportCompromise(accountId: $id, reason: THEFT) { id } }',
        person,
      );
      await testbed.settled();
      await leave(person);
      await expectRefused(person, 'blocked or suspended');

      await readmit(helpdesk, person);
      await testbed.settled();
      expect((await account(person)).status).toBe('BLOCKED');
      await expect(registrar('issueActivationCode', { accountId: person.id })).rejects.toThrow(
        'or blocked',
      );
      const code = await deskOf(await testbed.signedIn(scene.people.helpdesk)).issueCode(person);
      await activate(person.login, code);
      await testbed.settled();
      expect(await admin.binds(person.dn, PASSWORD)).toBe(true);
    });

    test('that was privileged takes security, and has none of its roles', async () => {
      const person = await former();
      await grantRole(testbed.system, { accountId: person.id, role: 'AUDITOR' });
      await leave(person);
      await expectRefused(person, 'ask Information Security');
      await expect(readmit(helpdesk, person)).rejects.toThrow('privileged');
      await readmit(security, person);
      expect(await expiry(person)).toBe(midnightAfter(100));
      expect((await rolesOf(testbed.services, [person.id])).size).toBe(0);
    });

    test('of a prosecutor takes helpdesk', async () => {
      const person = await former({ kind: 'membro' });
      await leave(person);
      await expectRefused(person, 'was not a contractor');
      await readmit(helpdesk, person);
      await testbed.settled();
      expect(await admin.read(person.dn, 'employeeType')).toEqual(['terceirizado']);
      await expect(readmit(helpdesk, person)).rejects.toThrow('in use');
    });
  });

  test('while another unit’s cancellation is pending takes helpdesk, who makes it final', async () => {
    const person = await former({ unit: 'PR-RJ' });
    const { id } = await helpdesk('notifyDeparture', { accountId: person.id });
    await testbed.settled();
    await expectRefused(person, 'not final', 'Outra Pessoa');
    await expectRefused(person, 'not final');
    await readmit(helpdesk, person);
    expect(await helpdesk('departure', { id })).toMatchObject({
      state: 'FINAL',
      settledBy: { login: scene.people.helpdesk.login },
    });
  });

  test('does not withdraw a notice by being registered again', async () => {
    const person = await former({ unit: 'PR-RJ' });
    await helpdesk('notifyDeparture', { accountId: person.id, lastDay: day(5) });
    await testbed.settled();
    await remove(person);
    await expectRefused(person, 'not final');
  });
});
