import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { deskOf, REDEEM, VIEWER } from '../../e2e/support/operations.ts';
import { startStage, type StagePerson } from '../../e2e/support/stage.ts';
import { SUFFIX } from '../../server/sandbox/openldap.ts';
import type { AccountEntry } from '../directory/directory.ts';
import { BARRED, PERMANENT_LOCK } from '../directory/openldap/gate.ts';
import { reportCompromise } from '../holds/compromise.ts';
import { releaseHold } from '../holds/place.ts';
import { commit } from '../commit.ts';
import { reconcile } from './reconcile.ts';

const stage = await startStage();
afterAll(() => stage.close());
const { admin, system } = stage;
const security = await stage.operator('SECURITY');
const desk = deskOf(security.api);
const binds = ({ dn, password }: StagePerson) => admin.binds(dn, password);
const alertsOn = ({ login }: StagePerson) =>
  stage.mailTo(security).filter(({ subject }) => subject.includes(login));

/** Brings the next read of changes, and every retry. */
async function later(seconds = 15) {
  stage.clock.advance({ seconds });
  await stage.settled();
}

async function blocked(given?: Parameters<typeof stage.person>[0]) {
  const person = await stage.person(given);
  const hold = await desk.block(person);
  await stage.settled();
  return { person, hold };
}

async function recover(person: StagePerson) {
  const input = { login: person.login, newPassword: 'Outra-Senha-2030' };
  await stage.anonymous().send(REDEEM, { ...input, code: await desk.issueCode(person) });
  await stage.settled();
}

afterEach(() => stage.workers.start());

describe('the worker', () => {
  test('bars the entry before it replaces the password', async () => {
    const person = await stage.person();
    await stage.workers.stop();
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
    const person = await stage.person();
    await stage.workers.stop();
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
    const person = await stage.person({ attributes });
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
    const person = await stage.person();
    await desk.suspend(person);
    await stage.settled();
    await stage.workers.stop();
    await commit(system, (change) => releaseHold(change, person.account, 'SUSPENSION'));
    const hold = await desk.suspend(person);
    await stage.workers.start();
    system.jobs.nudge({ kind: 'reconcile-at-once', subjects: [person.id] });
    await stage.settled();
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
    const person = await stage.person();
    await desk.suspend(person);
    await later();
    const input = { login: person.login, code: await desk.issueCode(person) };
    await admin.replace(person.dn, 'pwdEndTime', []);
    await stage.anonymous().send(REDEEM, { ...input, newPassword: 'Outra-Senha-2030' });
    await later();
    expect(await admin.binds(person.dn, 'Outra-Senha-2030')).toBe(false);
  });

  test('an entry that was away when blocked is barred on its return, with no alert', async () => {
    const person = await stage.person();
    const away = `uid=${person.login},${SUFFIX}`;
    await admin.move(person.dn, away);
    const hold = await desk.block(person);
    await stage.settled();
    expect((await desk.receipt(hold)).outOfReach[0]).toMatch(/moved out/);
    await admin.move(away, person.dn);
    await later();
    expect(await binds(person)).toBe(false);
    expect(await desk.receipt(hold)).toMatchObject({ proof: 'BIND_REFUSED', timesRestored: 0 });
  });

  test('disabling an account ends its Guarita login', async () => {
    const person = await stage.person();
    const api = await stage.signedIn(person);
    await admin.replace(person.dn, 'pwdAccountLockedTime', PERMANENT_LOCK);
    await later();
    expect(await api.send(VIEWER)).toEqual({ viewer: null });
  });
});

describe('a block outlasts', () => {
  test('a directory that is down, and shows the cause meanwhile', async () => {
    const [person, next] = await Promise.all([stage.person(), stage.person()]);
    await stage.ldap.stop();
    const hold = await desk.block(person);
    await expect
      .poll(() => desk.receipt(hold))
      .toMatchObject({
        state: 'RECORDED',
        failure: { message: 'The directory cannot be reached.' },
      });
    await stage.ldap.start();
    await later();
    expect(await binds(person)).toBe(false);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', failure: null });

    await stage.ldap.stop();
    await stage.ldap.start();
    await desk.block(next);
    await later();
    expect(await binds(next)).toBe(false);
  });

  test('workers that are down', async () => {
    const person = await stage.person();
    await stage.workers.stop();
    const hold = await desk.block(person);
    expect(await desk.receipt(hold)).toMatchObject({ state: 'RECORDED', appliedAfterMs: null });
    expect(await binds(person)).toBe(true);
    await stage.workers.start();
    await stage.settled();
    expect(await binds(person)).toBe(false);
  });

  test('the loss of its job', async () => {
    const person = await stage.person();
    await reportCompromise({ ...system, jobs: { nudge() {} } }, person.id, { reason: 'LOSS' });
    await later(20);
    expect(await binds(person)).toBe(false);
    expect(stage.mailTo(person)).toHaveLength(1);
  });

  test('a dead mail server, and the letter arrives once, later', async () => {
    const person = await stage.person();
    await stage.inbox.stop();
    const hold = await desk.block(person);
    await expect.poll(() => desk.receipt(hold)).toMatchObject({ state: 'VERIFIED' });
    const failed = system.db.selectFrom('tasks').select('kind').where('attempts', '>', 0);
    await expect.poll(() => failed.execute()).toEqual([{ kind: 'send-mail' }]);
    await stage.inbox.start();
    await later(60);
    expect(stage.mailTo(person)).toHaveLength(1);
  });
});
