import { BerWriter, Client, Control } from 'ldapts';
import { afterAll, describe, expect, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { deskOf, ISSUE_CODE } from '../../../e2e/support/operations.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import {
  CREATE_TECHNICAL,
  ROTATE,
  technicalAccount,
  technicalInput,
} from '../../../e2e/support/technical.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { readBindLog } from '../../identity/failed-attempts/bind-log.ts';
import { listDeclaredSystems } from '../../oversight/declarations/declare.ts';
import { SESSION_TRACKING } from '../../platform/directory/ldap/session-tracking.ts';
import { notifyDeparture } from '../departures/notify.ts';
import { technicalById } from './register.ts';
import { remindOfRotations } from './reminders.ts';
import { rotateSecret } from './rotate.ts';
import { updateTechnicalAccount } from './save.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin } = testbed;
await testbed.sync();
const security = await testbed.operator('SECURITY');
const responsible = await testbed.person();

const lineOf = async ({ id }: { id: string }) =>
  (await technicalById(testbed.services, [id])).get(id);
const rotate = async ({ id }: { id: string }) =>
  (await security.api.send(ROTATE, { id })).rotateSecret;
const create = (identity: object, terms = {}) =>
  security.api.refusal(CREATE_TECHNICAL, technicalInput(responsible.id, identity, terms));

describe('Art. 9 §1', () => {
  test('the secret is long, works in the directory alone, and is stored nowhere', async () => {
    const app = await technicalAccount(testbed, responsible.id);
    expect(await admin.read(app.dn, 'employeeType')).toEqual(['aplicacao']);
    expect(await lineOf(app)).toMatchObject({ secretState: 'NONE', dn: app.dn });
    const [first, second] = [await rotate(app), await rotate(app)];
    expect(second.length).toBeGreaterThanOrEqual(20);
    expect([await admin.binds(app.dn, first), await admin.binds(app.dn, second)]).toEqual([
      false,
      true,
    ]);
    expect(await lineOf(app)).toMatchObject({ secretState: 'CURRENT' });
    expect(
      await testbed.anonymous().refusal(SIGN_IN, { login: app.login, password: second }),
    ).toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    expect(await everythingStored(testbed)).not.toContain(second.toLowerCase());
  });

  test('an application has one account, under a login that nobody had', async () => {
    const { system } = await systemScene(testbed);
    expect(await create({ name: 'Protocolo' }, { systemId: system.id })).toBeNull();
    expect(await create({ name: ' PROTOCOLO ' })).toMatchObject({ field: 'name' });
    expect(await create({}, { systemId: system.id })).toMatchObject({ field: 'systemId' });
    const { login } = await admin.addPerson({ login: 'so.no.diretorio' });
    for (const taken of [login, 'a,ou=x', 'ação']) {
      expect(await create({ login: taken })).toMatchObject({ field: 'login' });
    }
  });

  test('a block stops it, and only a new secret brings it back', async () => {
    const app = await technicalAccount(testbed, responsible.id);
    const secret = await rotate(app);
    await deskOf((await testbed.operator('HELPDESK')).api).block(app);
    await testbed.settled();
    expect(await admin.binds(app.dn, secret)).toBe(false);
    expect(await security.api.refusal(ISSUE_CODE, app)).toMatchObject({ code: 'CONFLICT' });
    expect(await admin.binds(app.dn, await rotate(app))).toBe(true);
  });

  test('one made with another tool is listed, and registering it leaves its secret alone', async () => {
    const found = await testbed.person({ kind: 'aplicacao' });
    expect(await lineOf(found)).toMatchObject({ needsResponsible: true, secretState: 'UNKNOWN' });
    expect(await security.api.refusal(ROTATE, { id: found.id })).toMatchObject({
      code: 'CONFLICT',
    });
    await updateTechnicalAccount(testbed.system, found.id, technicalInput(responsible.id).terms);
    expect(await lineOf(found)).toMatchObject({ needsResponsible: false, secretState: 'UNKNOWN' });
    expect(await admin.binds(found.dn, found.password)).toBe(true);
    expect(await security.api.refusal(ROTATE, { id: responsible.id })).toMatchObject({
      code: 'CONFLICT',
    });
  });

  test('when the responsible person leaves, their accounts and systems are flagged and keep working', async () => {
    const { owner, system } = await systemScene(testbed);
    const app = await technicalAccount(testbed, owner.id);
    const secret = await rotate(app);
    await notifyDeparture(testbed.system, {
      accountId: owner.id,
      processNumber: '1.00.000.007128/2014-52',
    });
    await testbed.settled();
    expect(await lineOf(app)).toMatchObject({ needsResponsible: true });
    const { items } = await listDeclaredSystems(testbed.system, { filter: { q: system.name } });
    expect(items).toMatchObject([{ needsOwner: true }]);
    expect(testbed.mailTo(security).at(-1)?.text).toContain(system.name);
    expect(await admin.binds(app.dn, secret)).toBe(true);
  });
});

describe('Art. 8 §3', () => {
  const EQUIPMENT = { kind: 'EQUIPMENT' };

  test.for([
    [],
    ['0.0.0.0/0'],
    ['::/0'],
    ['0.0.0.0/1', '128.0.0.0/1'],
    ['::ffff:0:0/96'],
    ['10.0.0.1/33'],
    ['*'],
    ['fe80::1%eth0'],
    ['010.1.1.1'],
  ])('the addresses %j are refused', async (addresses) =>
    expect(await create(EQUIPMENT, { addresses })).toMatchObject({ field: 'addresses' }),
  );

  async function bindFrom(address: string, dn: string, password: string) {
    class Tracking extends Control {
      protected override writeControl(writer: BerWriter) {
        const value = new BerWriter();
        value.startSequence();
        for (const field of [address, '', `${SESSION_TRACKING}.3`, '']) value.writeString(field);
        value.endSequence();
        writer.writeBuffer(value.buffer, 0x04);
      }
    }
    const client = new Client({ url: testbed.ldap.url });
    await client.bind(dn, password, new Tracking(SESSION_TRACKING));
    await client.unbind();
  }

  test('a bind from an address outside the register is a finding', async () => {
    const addresses = ['10.1.2.9/24', '2001:DB8::1', '10.1.2.0/24'];
    const router = await technicalAccount(testbed, responsible.id, EQUIPMENT, { addresses });
    const secret = await rotate(router);
    for (const from of ['10.1.2.3', '::ffff:10.1.2.4', '2001:db8::1', '10.1.3.3'])
      await bindFrom(from, router.dn, secret);
    await readBindLog(testbed.system);
    expect(await lineOf(router)).toMatchObject({
      addresses: ['10.1.2.0/24', '2001:db8::1'],
      strayAddresses: ['10.1.3.3'],
    });
    const consoleOnly = technicalInput(responsible.id, {}, { consoleOnly: true }).terms;
    const { strayAddresses } = await updateTechnicalAccount(testbed.system, router.id, consoleOnly);
    expect(strayAddresses).toHaveLength(4);
  });
});

test('Arts. 8 §3 and 9 §1: rotation is reminded of, falls overdue, and never happens unasked', async () => {
  const owner = await testbed.person();
  const app = await technicalAccount(testbed, owner.id);
  const secret = await rotateSecret(testbed.system, app.id);
  async function after(days: number) {
    testbed.clock.advance({ days });
    await remindOfRotations(testbed.system);
    await testbed.settled();
    const emails = testbed.mailTo(owner).filter(({ subject }) => / venc/.test(subject));
    return [(await lineOf(app))?.secretState, emails.length];
  }
  expect(await after(330)).toEqual(['CURRENT', 0]);
  expect(await after(10)).toEqual(['DUE_SOON', 1]);
  expect(await after(20)).toEqual(['DUE_SOON', 2]);
  expect(await after(6)).toEqual(['OVERDUE', 3]);
  expect(await after(30)).toEqual(['OVERDUE', 3]);
  expect(await admin.binds(app.dn, secret)).toBe(true);
  await rotateSecret(testbed.system, app.id);
  expect(await after(0)).toEqual(['CURRENT', 3]);
});
