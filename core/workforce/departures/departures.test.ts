import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { clerkOf, contractorScene, PROCESS } from '../../../e2e/support/contractors.ts';
import { VIEWER } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { GROUPS_DN } from '../../../server/sandbox/openldap.ts';
import { createConflict, deleteConflict } from '../../access/separation-of-duties/manage.ts';
import { suspendAccount } from '../../enforcement/holds/suspension.ts';
import { rolesOf } from '../../identity/roles/assignments.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { BARRED } from '../../platform/directory/openldap/gate.ts';

const testbed = await startTestbed({
  env: { GUARITA_LDAP_PRIVILEGED_GROUPS: `cn=administradores,${GROUPS_DN}` },
});
afterAll(() => testbed.close());
afterEach(() => testbed.workers.start());
testbed.clock.set('2030-06-20T15:00:00Z');
const { admin, clock } = testbed;
const scene = await contractorScene(testbed);
const {
  people,
  registrar,
  helpdesk,
  day,
  contract,
  contractor,
  engaged,
  account,
  binds,
  expiry,
  notice,
} = scene;

const midnightAfter = (days: number) => `${day(days + 1)}T03:00:00.000Z`;
const reverse = ({ id }: { id: string }, lastDay?: string) =>
  helpdesk('reverseDeparture', { id, note: 'Engano', lastDay });
const officer = await testbed.operator('SECURITY');
const security = clerkOf(testbed, officer);
const rolesHeldBy = async ({ id }: { id: string }) =>
  ((await rolesOf(testbed.services, [id])).get(id) ?? []).map(({ role }) => role);

async function moveTo(instant: string, offsetMinutes = 0) {
  clock.set(new Date(Date.parse(instant) + offsetMinutes * 60_000));
  await testbed.settled();
}

describe('who gives notice', () => {
  test.for(['membro', 'servidor', 'estagiario'])(
    'a %s takes helpdesk and a process number',
    async (kind) => {
      const person = await testbed.person({ kind });
      const accountId = person.id;
      await expect(
        registrar('notifyDeparture', { accountId, processNumber: PROCESS }),
      ).rejects.toThrow('Art. 17');
      await expect(helpdesk('notifyDeparture', { accountId })).rejects.toThrow('process number');
      expect(await binds(person)).toBe(true);
      const given = await helpdesk('notifyDeparture', {
        accountId,
        note: `Conforme o PGEA ${PROCESS}.`,
      });
      await testbed.settled();
      expect([given.processNumber, await binds(person)]).toEqual([PROCESS, false]);
    },
  );

  test.for(['fornecedor', 'sem-vinculo'])('a %s is for the registrar', async (kind) => {
    expect((await notice(await contractor({ kind }))).holdState).toBe('VERIFIED');
  });

  test('the directory decides the kind, even before a sync', async () => {
    const person = await contractor();
    await admin.replace(person.dn, 'employeeType', 'servidor');
    await expect(notice(person)).rejects.toThrow('Art. 17');
  });

  test('the directory decides who postpones or withdraws it, too', async () => {
    const person = await contractor();
    const { id } = await notice(person, day(3));
    await admin.replace(person.dn, 'employeeType', 'servidor');
    await expect(registrar('withdrawDeparture', { id })).rejects.toThrow('Art. 17');
    await expect(registrar('changeDeparture', { id, lastDay: day(9) })).rejects.toThrow('Art. 17');
  });

  test('nobody gives their own', async () => {
    const own = { accountId: people.helpdesk.id, processNumber: PROCESS };
    await expect(helpdesk('notifyDeparture', own)).rejects.toThrow('their own');
  });
});

describe('a notice', () => {
  test('for now removes what its preview showed, and tells helpdesk once', async () => {
    const person = await contractor();
    const group = await admin.addGroup({
      name: 'copa',
      members: [person.dn, people.responsible.dn],
    });
    await grantRole(testbed.system, { accountId: person.id, role: 'AUDITOR' });
    const login = await testbed.signedIn(person);
    const hash = await admin.read(person.dn, 'userPassword');
    const { removes } = await registrar('departurePreview', { accountId: person.id });
    expect(removes).toMatchObject([{ kind: 'GROUP', name: 'copa' }, { kind: 'ROLE' }]);

    const [given, repeated] = await Promise.all([notice(person), notice(person)]);
    expect(given).toMatchObject({
      id: repeated.id,
      state: 'IN_EFFECT',
      holdState: 'VERIFIED',
      removed: removes,
      remaining: [],
    });
    expect(given.protocol).toMatch(/^2030\/\d{6}$/);
    expect(await admin.read(person.dn, 'pwdEndTime')).toEqual([BARRED]);
    expect(await admin.read(person.dn, 'userPassword')).not.toEqual(hash);
    expect(await admin.read(group.dn, 'member')).toEqual([people.responsible.dn]);
    expect([await rolesHeldBy(person), await login.send(VIEWER)]).toEqual([[], { viewer: null }]);
    expect(
      testbed.mailTo(people.helpdesk).filter(({ text }) => text.includes(given.protocol)),
    ).toHaveLength(1);
    for (const q of [given.protocol, person.login]) {
      expect((await helpdesk('departures', { filter: { q, state: 'IN_EFFECT' } })).items).toEqual([
        { id: given.id },
      ]);
    }
  });

  test('for a past day applies at once, and the delay counts for the unit', async () => {
    const inBahia = clerkOf(testbed, await testbed.operator('REGISTRAR', 'PR-BA'));
    const [late, onTime] = [
      await contractor({ unit: 'PR-BA' }),
      await contractor({ unit: 'PR-BA' }),
    ];
    await expect(
      inBahia('notifyDeparture', { accountId: late.id, lastDay: '2003-06-14' }),
    ).rejects.toThrow('Check the year');
    const given = await inBahia('notifyDeparture', { accountId: late.id, lastDay: '2030-06-14' });
    await inBahia('notifyDeparture', { accountId: onTime.id });
    await testbed.settled();
    expect([given.daysLate, await binds(late)]).toEqual([6, false]);
    const times = await inBahia('departureTimes');
    expect(times).toMatchObject([
      { unitCode: 'PR-BA', departures: 2, late: 1, meanDaysToNotice: 3, maxDaysToNotice: 6 },
    ]);
    expect(times[0].maxMsToEnforce).toBeGreaterThan(0);
  });

  test('is changed and withdrawn, and the directory’s own expiry follows', async () => {
    const person = await contractor({ attributes: { pwdEndTime: '20350101000000Z' } });
    const { id } = await notice(person, day(3));
    expect(await expiry(person)).toBe(midnightAfter(3));
    await registrar('changeDeparture', { id, lastDay: day(5) });
    expect(await expiry(person)).toBe(midnightAfter(5));
    await registrar('withdrawDeparture', { id });
    expect([await expiry(person), await binds(person)]).toEqual(['2035-01-01T00:00:00.000Z', true]);
    await expect(registrar('changeDeparture', { id })).rejects.toThrow('was withdrawn');

    await registrar('changeDeparture', { id: (await notice(person, day(3))).id });
    await testbed.settled();
    expect(await binds(person)).toBe(false);
  });

  test('for a coming day takes effect at midnight in the unit', async () => {
    const [paulista, amazonense] = [await contractor(), await contractor({ unit: 'PR-AM' })];
    const given = await notice(paulista, '2030-06-30');
    await helpdesk('notifyDeparture', { accountId: amazonense.id, lastDay: '2030-06-30' });
    expect(given).toMatchObject({
      state: 'SCHEDULED',
      lastDay: '2030-06-30',
      effectiveAt: '2030-07-01T03:00:00.000Z',
    });
    expect([await expiry(paulista), await expiry(amazonense)]).toEqual([
      given.effectiveAt,
      '2030-07-01T04:00:00.000Z',
    ]);
    const open = () => Promise.all([paulista, amazonense].map(binds));
    await moveTo(given.effectiveAt, -5);
    expect(await open()).toEqual([true, true]);
    await moveTo(given.effectiveAt);
    expect(await open()).toEqual([false, true]);
    await moveTo(given.effectiveAt, 60);
    expect(await open()).toEqual([false, false]);
  });

  test('whose instant has come is neither withdrawn nor put off, even with the workers down', async () => {
    const person = await contractor();
    const { id, effectiveAt } = await notice(person, day(0));
    await testbed.workers.stop();
    clock.set(effectiveAt);
    await expect(registrar('withdrawDeparture', { id })).rejects.toThrow('has taken effect');
    const again = await registrar('notifyDeparture', { accountId: person.id, lastDay: day(9) });
    expect(again).toMatchObject({ id, state: 'IN_EFFECT', effectiveAt });
  });
});

describe('an engagement', () => {
  test('ends by itself on its latest last day, however that was reached', async () => {
    const { id: contractId } = await contract();
    const on = (days: number) => engaged({ id: contractId }, day(days));
    const [shortened, extended, withdrawn, hired] = [
      await on(9),
      await on(2),
      await on(4),
      await on(2),
    ];
    await registrar('attachToContract', { accountId: shortened.id, contractId, lastDay: day(2) });
    await registrar('attachToContract', { accountId: extended.id, contractId, lastDay: day(4) });
    await expect(notice(withdrawn, day(5))).rejects.toThrow('ends before that');
    await registrar('withdrawDeparture', await notice(withdrawn, day(1)));
    await admin.replace(hired.dn, 'employeeType', 'servidor');
    await testbed.sync();
    const open = () => Promise.all([shortened, extended, withdrawn, hired].map(binds));
    const [first, second] = [midnightAfter(2), midnightAfter(4)];

    await moveTo(first);
    expect(await open()).toEqual([false, true, true, true]);
    await moveTo(second);
    expect(await open()).toEqual([false, false, false, true]);
    expect(await expiry(hired)).toBeNull();
    const { departure } = await account(withdrawn);
    expect(departure).toMatchObject({ origin: 'ENGAGEMENT_END', effectiveAt: second, daysLate: 0 });

    await expect(reverse(departure)).rejects.toThrow('Give the new one');
    await reverse(departure, day(50));
    expect(await expiry(withdrawn)).toBe(midnightAfter(50));
  });

  test('is reminded of at 30 days and at 7, once each', async () => {
    const { id: contractId } = await contract();
    const lastDay = day(40);
    const person = await engaged({ id: contractId }, lastDay);
    async function remindersAfter(days: number) {
      clock.advance({ days });
      await testbed.settled();
      return [people.registrar, people.responsible].map(
        (reader) => testbed.mailTo(reader).filter(({ text }) => text.includes(person.login)).length,
      );
    }
    expect(await remindersAfter(9)).toEqual([0, 0]);
    expect(await remindersAfter(2)).toEqual([1, 1]);
    await registrar('attachToContract', { accountId: person.id, contractId, lastDay });
    expect(await remindersAfter(20)).toEqual([1, 1]);
    expect(await remindersAfter(3)).toEqual([2, 2]);
    expect(await remindersAfter(1)).toEqual([2, 2]);
  });
});

describe('helpdesk', () => {
  test('confirms all or none, and time confirms the rest after 30 days', async () => {
    const [confirmed, forgotten] = [
      await notice(await contractor()),
      await notice(await contractor()),
    ];
    expect(confirmed.actions).toEqual(['CONFIRM', 'REVERSE']);
    await helpdesk('confirmDepartures', { ids: [confirmed.id] });
    await expect(
      helpdesk('confirmDepartures', { ids: [forgotten.id, confirmed.id] }),
    ).rejects.toThrow('is final');
    await moveTo(forgotten.effectiveAt, 30 * 24 * 60 - 5);
    expect((await helpdesk('departure', forgotten)).state).toBe('IN_EFFECT');
    await moveTo(forgotten.effectiveAt, 30 * 24 * 60);
    expect(await helpdesk('departure', forgotten)).toMatchObject({
      state: 'FINAL',
      settledBy: null,
    });
    await expect(reverse(forgotten)).rejects.toThrow('is final');
  });

  test('reverses a departure: groups, roles and contract return, and a group that is gone is passed over', async () => {
    const person = await engaged(await contract(), day(60));
    const kept = await admin.addGroup({ name: 'fica', members: [person.dn] });
    const gone = await admin.addGroup({ name: 'some', members: [person.dn] });
    await grantRole(testbed.system, { accountId: person.id, role: 'AUDITOR' });
    await testbed.sync();
    const given = await notice(person);
    await admin.remove(gone.dn);
    await security('reverseDeparture', { id: given.id, note: 'Engano' });
    expect(await expiry(person)).toBe(midnightAfter(60));
    expect([await admin.read(kept.dn, 'member'), await rolesHeldBy(person)]).toEqual([
      [person.dn],
      ['AUDITOR'],
    ]);
    expect(await account(person)).toMatchObject({
      status: 'ACTIVE',
      departure: null,
      groups: [{ name: 'fica' }],
    });
    expect(await binds(person)).toBe(false);
  });

  test('reverses before the worker ran, and the person loses nothing', async () => {
    const person = await contractor();
    const group = await admin.addGroup({ name: 'intacto', members: [person.dn] });
    await testbed.workers.stop();
    await reverse(await registrar('notifyDeparture', { accountId: person.id }));
    await testbed.workers.start();
    clock.advance({ seconds: 20 });
    await testbed.settled();
    expect([await binds(person), await admin.read(group.dn, 'member')]).toEqual([
      true,
      [person.dn],
    ]);
  });
});

test('a reversal does not bring back two entitlements that have come into conflict', async () => {
  const [buying, paying, person] = [
    await systemScene(testbed),
    await systemScene(testbed),
    await contractor(),
  ];
  for (const system of [buying, paying]) await system.grant(person, 'READ');
  const given = await notice(person);
  const pair = { firstId: buying.entitlements.READ.id, secondId: paying.entitlements.READ.id };
  const { id } = await createConflict(testbed.system, { ...pair, reason: 'Comprar e pagar' });
  await expect(reverse(given)).rejects.toThrow('conflicts with');
  await deleteConflict(testbed.system, id);
  await reverse(given);
  await testbed.settled();
  expect(await paying.isMember(person, 'READ')).toBe(true);
});

describe('a reversal that gives privilege back', () => {
  test('is for security, who is told, and the suspension before it stands', async () => {
    const operator = await testbed.operator('AUDITOR');
    await suspendAccount(testbed.system, operator.id, 'Apuração');
    const given = await helpdesk('notifyDeparture', {
      accountId: operator.id,
      processNumber: PROCESS,
    });
    await testbed.settled();
    const desk = await testbed.signedIn(people.helpdesk);
    await expect(
      desk.send('mutation ($id: ID!) { releaseSuspension(accountId: $id) { id } }', {
        id: operator.id,
      }),
    ).rejects.toThrow('privileged');
    await expect(reverse(given)).rejects.toThrow('privileged');
    expect([given.actions, await rolesHeldBy(operator)]).toEqual([['CONFIRM'], []]);
    expect(
      testbed.mailTo(officer).filter(({ text }) => text.includes(given.protocol)),
    ).toHaveLength(1);

    expect((await security('departure', given)).actions).toContain('REVERSE');
    await security('reverseDeparture', { id: given.id, note: 'Engano' });
    expect([await rolesHeldBy(operator), (await account(operator)).status]).toEqual([
      ['AUDITOR'],
      'BLOCKED',
    ]);
  });

  test('is for security also when a group became administrator-level afterwards', async () => {
    const person = await contractor();
    const group = await admin.addGroup({ name: 'promovido', members: [person.dn] });
    await testbed.sync();
    const given = await notice(person);
    await admin.addGroup({ name: 'administradores', members: [group.dn] });
    await expect(reverse(given)).rejects.toThrow('privileged');
    await testbed.settled();
    expect(await admin.read(group.dn, 'member')).not.toContain(person.dn);
  });
});
