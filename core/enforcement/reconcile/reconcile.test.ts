import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { deskOf, REDEEM, VIEWER } from '../../../e2e/support/operations.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { SUFFIX } from '../../../server/sandbox/openldap.ts';
import { commit } from '../../platform/commit.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { BARRED, PERMANENT_LOCK } from '../../platform/directory/openldap/gate.ts';
import { reportCompromise } from '../holds/compromise.ts';
import { releaseHold } from '../holds/place.ts';
import { reconcile } from './reconcile.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin, system } = testbed;
const security = await testbed.operator('SECURITY');
const desk = deskOf(security.api);
const binds = ({ dn, password }: TestPerson) => admin.binds(dn, password);
const alertsOn = ({ login }: TestPerson) =>
  testbed.mailTo(security).filter(({ subject }) => subject.includes(login));

/** Brings the next read of changes, and every retry. */
async function later(seconds = 15) {
  testbed.clock.advance({ seconds });
  await testbed.settled();
}

async function blocked(given?: Parameters<typeof testbed.person>[0]) {
  const person = await testbed.person(given);
  const hold = await desk.block(person);
  await testbed.settled();
  return { person, hold };
}

async function recover(person: TestPerson) {
  const input = { login: person.login, newPassword: 'Outra-Senha-2030' };
  await testbed.anonymous().send(REDEEM, { ...input, code: await desk.issueCode(person) });
  await testbed.settled();
}

afterEach(() => testbed.workers.start());

describe('the worker', () => {
  test('bars the entry before it replaces the password', async () => {
    const person = await testbed.person();
    await testbed.workers.stop();
    await desk.block(person);
    const endTimes: string[] = [];
    async function scramblePassword(entry: AccountEntry) {
      endTimes.push(...(await admin.read(person.dn, 'pwdEndTime')));
      return system.directory.scramblePassword(entry);
    }
    await reconcile({ ...system, directory: { ...system.directory, scramblePassword } }, [
      person.id,
    ]);
    expect(endTimes).toEqual([BARRED]);
  });

  test('neither alerts nor replaces the password again while its write does not show', async () => {
    const person = await testbed.person();
    await testbed.workers.stop();
    const hold = await desk.block(person);
    const forgetful = { ...system, directory: { ...system.directory, writeGate: async () => {} } };
    for (let attempt = 0; attempt < 3; attempt++) {
      expect((await reconcile(forgetful, [person.id])).get(person.id)?.fault).toBe('REFUSED');
    }
    expect(await desk.receipt(hold)).toMatchObject({ state: 'APPLIED', timesRestored: 0 });
    expect(await binds(person)).toBe(false);
    expect(await admin.read(person.dn, 'pwdHistory')).toHaveLength(1);
  });

  test('says so when no password policy enforces the block, until one does', async () => {
    const attributes = { pwdPolicySubentry: `cn=absent,ou=policies,${SUFFIX}` };
    const person = await testbed.person({ attributes });
    const hold = await desk.block(person);
    await expect
      .poll(() => desk.receipt(hold))
      .toMatchObject({
        state: 'NOT_ENFORCED',
        proof: 'BIND_ACCEPTED',
        verifiedAfterMs: null,
        failure: { message: expect.stringContaining('no password policy') },
      });
    expect(await binds(person)).toBe(false);

    await admin.replace(person.dn, 'pwdPolicySubentry', []);
    await later(60);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', failure: null });
  });

  test.each([
    ['pwdAccountLockedTime', PERMANENT_LOCK],
    ['pwdEndTime', '20991231000000Z'],
  ])('restores the %s that it found', async (attribute, value) => {
    const { person } = await blocked({ attributes: { [attribute]: value } });
    await recover(person);
    expect((await desk.account(person)).holds).toEqual([]);
    expect(await admin.read(person.dn, attribute)).toEqual([value]);
    expect(await admin.binds(person.dn, 'Outra-Senha-2030')).toBe(attribute === 'pwdEndTime');
  });

  test('ends block, release, block as blocked, in whatever order the jobs run', async () => {
    const person = await testbed.person();
    await desk.suspend(person);
    await testbed.settled();
    await testbed.workers.stop();
    await commit(system, (change) => releaseHold(change, person.account, 'SUSPENSION'));
    const hold = await desk.suspend(person);
    await testbed.workers.start();
    system.jobs.nudge({ kind: 'reconcile-at-once', subjects: [person.id] });
    await testbed.settled();
    expect(await binds(person)).toBe(false);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', timesRestored: 0 });
  });
});

describe('with another tool', () => {
  test('neither a reset nor an unlock lifts a block', async () => {
    const { person } = await blocked();
    await admin.setPassword(person.dn, 'Definida-Por-Fora-1');
    await admin.replace(person.dn, 'pwdAccountLockedTime', []);
    expect(await admin.binds(person.dn, 'Definida-Por-Fora-1')).toBe(false);
    await later();
    expect(alertsOn(person)).toEqual([]);
  });

  test('a lifted block is put back, with a new password, and reported once', async () => {
    const { person, hold } = await blocked();
    await admin.setPassword(person.dn, 'Definida-Por-Fora-1');
    const stored = await admin.read(person.dn, 'userPassword');
    await admin.replace(person.dn, 'pwdEndTime', []);
    await later();
    await later();
    expect(await admin.binds(person.dn, 'Definida-Por-Fora-1')).toBe(false);
    expect(await admin.read(person.dn, 'userPassword')).not.toEqual(stored);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', timesRestored: 1 });
    expect(await desk.actions(person)).toContain('hold.lifted-elsewhere');
    expect(alertsOn(person)).toHaveLength(1);
  });

  test('a lifted suspension is put back even if a new password is set first', async () => {
    const person = await testbed.person();
    await desk.suspend(person);
    await later();
    const input = { login: person.login, code: await desk.issueCode(person) };
    await admin.replace(person.dn, 'pwdEndTime', []);
    await testbed.anonymous().send(REDEEM, { ...input, newPassword: 'Outra-Senha-2030' });
    await later();
    expect(await admin.binds(person.dn, 'Outra-Senha-2030')).toBe(false);
  });

  test('an entry that was away when blocked is barred on its return, with no alert', async () => {
    const person = await testbed.person();
    const away = `uid=${person.login},${SUFFIX}`;
    await admin.move(person.dn, away);
    const hold = await desk.block(person);
    await expect
      .poll(() => desk.receipt(hold))
      .toMatchObject({ state: 'RECORDED', failure: expect.anything() });
    await admin.move(away, person.dn);
    await later();
    expect(await binds(person)).toBe(false);
    expect(await desk.receipt(hold)).toMatchObject({ proof: 'BIND_REFUSED', timesRestored: 0 });
  });

  test('disabling an account ends its Guarita login', async () => {
    const person = await testbed.person();
    const api = await testbed.signedIn(person);
    await admin.replace(person.dn, 'pwdAccountLockedTime', PERMANENT_LOCK);
    await later();
    expect(await api.send(VIEWER)).toEqual({ viewer: null });
  });
});

describe('a block outlasts', () => {
  test('a directory that is down, and shows the cause meanwhile', async () => {
    const [person, next] = await Promise.all([testbed.person(), testbed.person()]);
    await testbed.ldap.stop();
    const hold = await desk.block(person);
    await expect
      .poll(() => desk.receipt(hold))
      .toMatchObject({
        state: 'RECORDED',
        failure: { message: 'The directory cannot be reached.' },
      });
    await testbed.ldap.start();
    await later();
    expect(await binds(person)).toBe(false);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', failure: null });

    await testbed.ldap.stop();
    await testbed.ldap.start();
    await desk.block(next);
    await later();
    expect(await binds(next)).toBe(false);
  });

  test('workers that are down', async () => {
    const person = await testbed.person();
    await testbed.workers.stop();
    const hold = await desk.block(person);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'RECORDED', appliedAfterMs: null });
    expect(await binds(person)).toBe(true);
    await testbed.workers.start();
    await testbed.settled();
    expect(await binds(person)).toBe(false);
  });

  test('the loss of its job', async () => {
    const person = await testbed.person();
    await reportCompromise({ ...system, jobs: { nudge() {} } }, person.id, { reason: 'LOSS' });
    await later(20);
    expect(await binds(person)).toBe(false);
    expect(testbed.mailTo(person)).toHaveLength(1);
  });

  test('a dead mail server, and the email arrives once, later', async () => {
    const person = await testbed.person();
    await testbed.inbox.stop();
    const hold = await desk.block(person);
    await expect.poll(() => desk.receipt(hold)).toMatchObject({ state: 'VERIFIED' });
    const failed = system.db.selectFrom('tasks').select('kind').where('attempts', '>', 0);
    await expect.poll(() => failed.execute()).toEqual([{ kind: 'send-alert' }]);
    await testbed.inbox.start();
    await later(60);
    expect(testbed.mailTo(person)).toHaveLength(1);
  });
});
