import { afterAll, describe, expect, test } from 'vitest';
import { clerkOf, contractorScene, PROCESS } from '../../../e2e/support/contractors.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { createUnit } from '../../identity/units/manage.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin } = testbed;
const scene = await contractorScene(testbed);
const {
  registrar,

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
    await testbed.settled();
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
    const notOnContract = scene.people.responsible.id;
    await expect(
      registrar('changeSupplier', { id, input, carryOver: [notOnContract] }),
    ).rejects.toThrow('no longer on');
    const next = await registrar('changeSupplier', { id, input, carryOver: [carried.id] });
    expect(await expiry(carried)).toBe(midnightAfter(200));
    expect([await binds(carried), await binds(left)]).toEqual([true, false]);
    expect(await admin.read(group.dn, 'member')).toEqual([carried.dn]);
    expect((await account(carried)).engagement.contract.id).toBe(next.id);
  });

  test('takes an existing account, which leaves the list of those with none', async () => {
    const [person, staff] = [await contractor(), await testbed.person()];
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

describe('a transfer', async () => {
  const inManaus = await testbed.operator('REGISTRAR', 'PR-AM');
  const receiver = clerkOf(testbed, inManaus);
  const request = ({ id }: { id: string }, toUnitCode = 'PR-AM') =>
    registrar('requestTransfer', { accountId: id, toUnitCode });

  test('changes nothing until the receiving unit accepts, and a notice follows it', async () => {
    const person = await engaged(standing);
    const scheduled = await notice(person, day(20));
    const { id } = await request(person);
    await expect(request(person)).rejects.toThrow('already has a transfer');
    await expect(registrar('acceptTransfer', { id })).rejects.toThrow('FORBIDDEN');
    await expect(receiver('acceptTransfer', { id })).rejects.toThrow('does not cover');
    await testbed.settled();
    expect(await admin.read(person.dn, 'ou')).toEqual(['PR-SP']);
    expect(testbed.mailTo(inManaus)[0]?.subject).toContain(person.name);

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
    await createUnit(testbed.system, 'PRM-SANTOS', {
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
    await expect(request(await testbed.person())).rejects.toThrow('Art. 17');
  });
});
