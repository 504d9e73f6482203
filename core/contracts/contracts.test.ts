import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { clerkOf, contractorScene, PROCESS } from '../../e2e/support/contractors.ts';
import { REDEEM } from '../../e2e/support/operations.ts';
import { startStage } from '../../e2e/support/stage.ts';
import { PEOPLE_DN, SUFFIX } from '../../server/sandbox/openldap.ts';
import { grantRole } from '../roles/manage.ts';
import { rolesOf } from '../roles/assignments.ts';
import { createUnit } from '../units/manage.ts';

const CANCELLED_DN = `ou=cancelled,${SUFFIX}`;
const PASSWORD = 'Primeiro-Dia-2030';
const stage = await startStage({ env: { GUARITA_LDAP_CANCELLED_DN: CANCELLED_DN } });
afterAll(() => stage.close());
afterEach(() => stage.workers.start());
const { admin } = stage;
const scene = await contractorScene(stage);
const {
  registrar,
  helpdesk,
  day,
  terms,
  contract,
  contractor,
  engaged,
  account,
  binds,
  expiry,
  notice,
} = scene;
const standing = await contract();
const midnightAfter = (days: number, utcHour = 3) => `${day(days + 1)}T0${utcHour}:00:00.000Z`;

const register = (name: string, input = {}) =>
  registrar('registerPerson', {
    contractId: standing.id,
    input: { name, cpf: generateCpf(), ...input },
  });
const activate = (login: string, code: string) =>
  stage.anonymous().send(REDEEM, { login, code, newPassword: PASSWORD });

describe('a contract', () => {
  test('takes a CNPJ with letters and either process number, and is found by them', async () => {
    const made = await contract({ cnpj: '12.abc.345/01de-35', processNumber: '08012000123201411' });
    expect(made).toMatchObject({
      cnpj: '12.ABC.345/01DE-35',
      processNumber: '08012.000123/2014-11',
    });
    expect(standing.processNumber).toBe(PROCESS);
    const found = await registrar('contracts', { filter: { q: '12abc345 08012.000123' } });
    expect(found.items).toEqual([{ id: made.id }]);
    const { unitCode, startsOn, endsOn, ...input } = terms({ supplier: 'Outro Nome' });
    expect(await registrar('updateContract', { id: made.id, input })).toMatchObject({
      supplier: 'Outro Nome',
    });
  });

  test.for([
    [{ cnpj: '12ABC34501DE36' }, 'CNPJ is not valid'],
    [{ processNumber: '123/2030' }, 'process number'],
    [{ endsOn: '2020-01-01' }, 'in the past'],
    [{ endsOn: '9999-12-31' }, 'Check the year'],
    [{ number: '1/2030' }, 'already has a contract'],
    [{ unitCode: 'PR-RJ' }, 'FORBIDDEN'],
  ] as const)('is refused with %o', ([given, why]) => expect(contract(given)).rejects.toThrow(why));

  test('is answered for by staff, never by a contractor', async () => {
    await expect(contract({ responsibleId: (await contractor()).id })).rejects.toThrow(
      'serving staff',
    );
  });

  test('amended, extends those who were to stay until its end', async () => {
    const { id } = await contract({ endsOn: day(50) });
    const [stays, leaves] = [await engaged({ id }), await engaged({ id }, day(40))];
    await expect(registrar('amendContract', { id, endsOn: day(45) })).rejects.toThrow(
      'must be after',
    );
    await registrar('amendContract', { id, endsOn: day(80) });
    expect([await expiry(stays), await expiry(leaves)]).toEqual([
      midnightAfter(80),
      midnightAfter(40),
    ]);
  });

  test('ended, offboards everyone on it and takes nobody new', async () => {
    const { id } = await contract();
    const [first, second, other] = [
      await engaged({ id }),
      await engaged({ id }),
      await engaged(standing),
    ];
    await registrar('endContract', { id, lastDay: day(5) });
    expect([await expiry(first), await binds(first)]).toEqual([midnightAfter(5), true]);
    expect(await registrar('endContract', { id })).toMatchObject({ inForce: false, headcount: 0 });
    await stage.settled();
    expect(await Promise.all([first, second, other].map(binds))).toEqual([false, false, true]);
    expect((await account(first)).departure).toMatchObject({
      state: 'IN_EFFECT',
      origin: 'CONTRACT_END',
    });
    await expect(engaged({ id })).rejects.toThrow('has ended');
  });

  test('under a new supplier, keeps the chosen people intact and offboards the rest', async () => {
    const { id } = await contract();
    const [carried, left] = [await engaged({ id }), await engaged({ id })];
    const group = await admin.addGroup({ name: 'portaria', members: [carried.dn, left.dn] });
    const input = terms({ startsOn: day(0), endsOn: day(200) });
    const stranger = scene.people.responsible.id;
    await expect(registrar('changeSupplier', { id, input, carryOver: [stranger] })).rejects.toThrow(
      'no longer on',
    );
    const next = await registrar('changeSupplier', { id, input, carryOver: [carried.id] });
    expect(await expiry(carried)).toBe(midnightAfter(200));
    expect([await binds(carried), await binds(left)]).toEqual([true, false]);
    expect(await admin.read(group.dn, 'member')).toEqual([carried.dn]);
    expect((await account(carried)).engagement.contract.id).toBe(next.id);
  });

  test('takes an existing account, which leaves the list of those with none', async () => {
    const [person, staff] = [await contractor(), await stage.person()];
    const listed = async ({ login }: { login: string }) =>
      (await registrar('accounts', { filter: { withoutContract: true, q: login } })).items.length;
    const attach = ({ id }: { id: string }, lastDay?: string) =>
      registrar('attachToContract', { accountId: id, contractId: standing.id, lastDay });
    expect([await listed(person), await listed(staff)]).toEqual([1, 0]);
    await expect(attach(staff)).rejects.toThrow('Art. 17');
    await expect(attach(person, day(101))).rejects.toThrow('Extend the contract');
    await expect(attach(person, day(-1))).rejects.toThrow('has passed');
    await attach(person);
    expect([await listed(person), await expiry(person), await binds(person)]).toEqual([
      0,
      midnightAfter(100),
      true,
    ]);
    const { items } = await registrar('engagements', {
      filter: { q: person.login, endsWithinDays: 102 },
    });
    expect(items).toEqual([{ account: { id: person.id } }]);
  });
});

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
    await stage.settled();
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
    await stage.settled();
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
    await stage.person({ cpf: staff });
    await contractor({ cpf: elsewhere, unit: 'PR-RJ' });
    await expect(register('Rui Três', { cpf: staff })).rejects.toThrow('not a contractor');
    await expect(register('Rui Três', { cpf: elsewhere })).rejects.toThrow('for a transfer');
  });

  test('waits for a directory that is down, and gives way to a login that it turns out to have', async () => {
    await admin.addGroup({ name: 'vazio', members: [] });
    await stage.sync();
    await stage.workers.stop();
    const owner = await admin.addPerson({ login: 'olga.prado' });
    await stage.ldap.stop();
    const made = await register('Olga Prado').finally(() => stage.ldap.start());
    expect(made.account).toMatchObject({ login: 'olga.prado', groups: [] });
    await stage.workers.start();
    await stage.settled();
    await activate('olga.prado2', made.code);
    expect(await admin.binds(`uid=olga.prado2,${PEOPLE_DN}`, PASSWORD)).toBe(true);
    expect([await admin.binds(owner.dn, owner.password), await expiry(owner)]).toEqual([
      true,
      null,
    ]);
  });

  test('makes no second account when a sync sees the entry before the worker stores it', async () => {
    await stage.workers.stop();
    const cpf = generateCpf();
    const made = await register('Ivo Neves', { cpf });
    const entry = {
      login: 'ivo.neves',
      name: 'Ivo Neves',
      cpf,
      unitCode: 'PR-SP',
      kind: 'terceirizado',
    };
    await stage.services.directory.createAccount(entry);
    await stage.sync();
    await stage.workers.start();
    stage.clock.advance({ seconds: 20 });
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
      Object.assign(stage.services.policy, { cancelledEntries: setting });
      const [login, cpf] = [`eva.${setting}`, generateCpf()];
      const person = await contractor({ login, cpf });
      const group = await admin.addGroup({ name: `antes-${setting}`, members: [person.dn] });
      await helpdesk('confirmDepartures', { ids: [(await notice(person)).id] });
      await stage.settled();
      await stage.sync();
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

  test('after another tool deleted their entry has none of their roles', async () => {
    const cpf = generateCpf();
    const person = await contractor({ cpf });
    await grantRole(stage.system, { accountId: person.id, role: 'AUDITOR' });
    await admin.remove(person.dn);
    await stage.sync();
    await register('Téo de Volta', { cpf });
    expect(await expiry(person)).toBe(midnightAfter(100));
    expect((await rolesOf(stage.services, [person.id])).size).toBe(0);
  });

  test('from the staff waits until helpdesk has confirmed their cancellation', async () => {
    const cpf = generateCpf();
    const person = await stage.person({ cpf });
    const { id } = await helpdesk('notifyDeparture', {
      accountId: person.id,
      processNumber: PROCESS,
    });
    await stage.settled();
    await expect(register('Lia de Volta', { cpf })).rejects.toThrow('has not confirmed');
    await helpdesk('confirmDepartures', { ids: [id] });
    await register('Lia de Volta', { cpf });
    await stage.settled();
    expect(await admin.read(person.dn, 'employeeType')).toEqual(['terceirizado']);
  });
});

describe('a transfer', async () => {
  const inManaus = await stage.operator('REGISTRAR', 'PR-AM');
  const receiver = clerkOf(stage, inManaus);
  const request = ({ id }: { id: string }, toUnitCode = 'PR-AM') =>
    registrar('requestTransfer', { accountId: id, toUnitCode });

  test('changes nothing until the receiving unit accepts, and a notice follows it', async () => {
    const person = await engaged(standing);
    const scheduled = await notice(person, day(20));
    const { id } = await request(person);
    await expect(request(person)).rejects.toThrow('already has a transfer');
    await expect(registrar('acceptTransfer', { id })).rejects.toThrow('FORBIDDEN');
    await expect(receiver('acceptTransfer', { id })).rejects.toThrow('does not cover');
    await stage.settled();
    expect(await admin.read(person.dn, 'ou')).toEqual(['PR-SP']);
    expect(stage.mailTo(inManaus)[0]?.subject).toContain(person.name);

    const theirs = await receiver('createContract', { input: terms({ unitCode: 'PR-AM' }) });
    await receiver('acceptTransfer', { id, contractId: theirs.id });
    expect(await expiry(person)).toBe(midnightAfter(20, 4));
    expect([await admin.read(person.dn, 'ou'), await binds(person)]).toEqual([['PR-AM'], true]);
    expect(await receiver('departure', scheduled)).toMatchObject({ unitCode: 'PR-AM' });
    await expect(receiver('declineTransfer', { id, note: 'Tarde' })).rejects.toThrow(
      'decided already',
    );
  });

  test('within the contract’s units keeps the contract', async () => {
    await createUnit(stage.system, 'PRM-SANTOS', {
      name: 'Santos',
      timeZone: 'America/Sao_Paulo',
      parentCode: 'PR-SP',
    });
    const person = await engaged(standing, day(60));
    await registrar('acceptTransfer', await request(person, 'PRM-SANTOS'));
    expect([await expiry(person), await admin.read(person.dn, 'ou')]).toEqual([
      midnightAfter(60),
      ['PRM-SANTOS'],
    ]);
    expect((await notice(person)).state).toBe('IN_EFFECT');
  });

  test('is closed by a refusal or a departure, and is not for staff', async () => {
    const person = await contractor();
    const refused = await receiver('declineTransfer', {
      id: (await request(person)).id,
      note: 'Sem vaga',
    });
    const { id } = await request(person);
    await notice(person);
    expect([refused.state, (await receiver('transfers')).items[0]]).toEqual([
      'DECLINED',
      { id, state: 'DECLINED' },
    ]);
    await expect(request(person)).rejects.toThrow('has left');
    await expect(request(await stage.person())).rejects.toThrow('Art. 17');
  });
});
