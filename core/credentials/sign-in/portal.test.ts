import { readdirSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { DateTime } from 'luxon';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Case } from '../../../e2e/permissions/case.ts';
import { apiClient, SIGN_IN } from '../../../e2e/support/api.ts';
import { deskOf, REDEEM, VIEWER } from '../../../e2e/support/operations.ts';
import {
  BACKUP_CODES,
  enrolOwnFactor,
  REMOVE_FACTOR,
  START_FACTOR,
} from '../../../e2e/support/portal.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { reportCompromise } from '../../enforcement/holds/compromise.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { commit } from '../../platform/commit.ts';
import { NOTHING_KNOWN, storeStates } from '../password-age/states.ts';
import { issueRecoveryCode } from '../recovery/issue.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin, clock } = testbed;

const NEW_PASSWORD = 'Trem azul come 47 jacas';
const REFUSED = { code: 'UNAUTHENTICATED' };
const CHANGE = `mutation ($password: String!) {
  changePassword(currentPassword: $password, newPassword: "${NEW_PASSWORD}")
}`;
const REPORT = `mutation ($id: ID!) {
  reportCompromise(accountId: $id, reason: PASSWORD_COMPROMISED) { kind }
}`;

const attempt = ({ login, password }: { login: string; password: string }, code?: string) =>
  testbed.anonymous().refusal(SIGN_IN, { login, password, code });
const times = <T>(length: number, act: () => Promise<T>) =>
  Promise.all(Array.from({ length }, act));
const statusOf = async ({ id }: TestPerson) => (await requireAccount(testbed.services, id)).status;

async function signedIn() {
  const person = await testbed.person();
  return { ...person, api: await testbed.signedIn(person, false) };
}

async function withFactor() {
  const person = await signedIn();
  return { ...person, ...(await enrolOwnFactor(testbed, person.api, person.password)) };
}

describe('Art. 10', () => {
  test('five wrong passwords lock the console and the directory, and both end by themselves', async () => {
    const person = await testbed.person();
    const guess = () => attempt({ ...person, password: 'Errada-123' });
    for (let tries = 0; tries < 5; tries++) await guess();
    expect(await admin.binds(person.dn, person.password)).toBe(false);

    // The directory's clock cannot be moved, so its lock is dated back.
    const longAgo = DateTime.utc().minus({ minutes: 31 }).toFormat("yyyyMMddHHmmss'Z'");
    await admin.replace(person.dn, 'pwdAccountLockedTime', longAgo);
    expect(await admin.binds(person.dn, person.password)).toBe(true);
    clock.advance({ minutes: 29 });
    expect(await attempt(person)).toMatchObject(REFUSED);
    clock.advance({ minutes: 1 });
    expect(await attempt(person)).toBeNull();
  });

  test('aliases in one request get no extra tries', async () => {
    const person = await testbed.person();
    const binds = vi.spyOn(testbed.services.directory, 'tryBind');
    onTestFinished(() => binds.mockRestore());
    const guesses = [...'abcdefghij'].map(
      (alias) => `${alias}: signIn(login: "${person.login}", password: "Errada-${alias}") { id }`,
    );
    await times(7, () => testbed.anonymous().request(`mutation { ${guesses.join(' ')} }`));
    expect(binds).toHaveBeenCalledTimes(5);
    expect(await attempt(person)).toMatchObject(REFUSED);
  });

  test('wrong codes of every kind add up with wrong passwords', async () => {
    const person = await withFactor();
    const redeem = (code: string) =>
      testbed.anonymous().refusal(REDEEM, { login: person.login, code, newPassword: NEW_PASSWORD });
    await Promise.all([
      attempt(person, '000000'),
      attempt(person, '0000-0000-0000'),
      redeem('0000-0000-0000'),
      person.api.refusal('mutation { startSecondFactorEnrolment(enrolmentCode: "0") { uri } }'),
    ]);
    expect(await statusOf(person)).toBe('ACTIVE');
    await person.api.refusal(BACKUP_CODES, { password: 'Errada-123' });
    expect(await attempt(person, person.code())).toMatchObject(REFUSED);

    // Whoever is locked out and calls helpdesk need not wait.
    expect(
      await redeem((await issueRecoveryCode(testbed.system, person.id, 'Crachá')).code),
    ).toBeNull();
    expect(await statusOf(person)).toBe('ACTIVE');
  });

  test.for([
    ['confirming', BACKUP_CODES],
    ['changing', CHANGE],
  ])('%s the password does not wipe the count of wrong codes', async ([, operation = '']) => {
    const person = await withFactor();
    await times(4, () => attempt(person, '000000'));
    await person.api.send(operation, { password: person.password });
    expect(await statusOf(person)).toBe('ACTIVE');
    await attempt(person, '000000');
    expect(await statusOf(person)).toBe('LOCKED_OUT');
  });
});

describe('Art. 4 §2: one’s own second factor', () => {
  test('is asked at sign-in, and changing it takes the password', async () => {
    const person = await withFactor();
    expect(await attempt(person)).toMatchObject(REFUSED);
    for (const operation of [START_FACTOR, REMOVE_FACTOR, BACKUP_CODES]) {
      expect(await person.api.refusal(operation, { password: 'Errada-123' })).toMatchObject({
        field: 'password',
      });
    }
    expect(await attempt(person, person.code())).toBeNull();
    await person.api.send(REMOVE_FACTOR, { password: person.password });
    expect(await attempt(person)).toBeNull();
    await testbed.settled();
    expect(
      testbed.mailTo(person).filter(({ subject }) => /segundo fator/.test(subject)),
    ).toHaveLength(2);
  });

  test('has backup codes that work once each, until new ones void them', async () => {
    const person = await withFactor();
    const [first = '', second] = person.backupCodes;
    const refusals = await times(3, () => attempt(person, first.toLowerCase()));
    expect(refusals.filter((refusal) => !refusal)).toHaveLength(1);
    expect(await person.api.send('{ viewer { backupCodesLeft } }')).toEqual({
      viewer: { backupCodesLeft: 9 },
    });
    const stored = (await everythingStored(testbed)).replaceAll('-', '');
    expect(
      person.backupCodes.filter((code) => stored.includes(code.toLowerCase().replaceAll('-', ''))),
    ).toEqual([]);
    const { newBackupCodes } = await person.api.send(BACKUP_CODES, { password: person.password });
    expect(await attempt(person, second)).toMatchObject(REFUSED);
    expect(await attempt(person, newBackupCodes[0])).toBeNull();
  });

  test('opens no role, whether the role came before it or after', async () => {
    const [early, late] = [await signedIn(), await withFactor()];
    for (const { id } of [early, late])
      await grantRole(testbed.system, { accountId: id, role: 'SECURITY' });
    const earlyFactor = await enrolOwnFactor(testbed, early.api, early.password);
    for (const { api, login, password, code } of [{ ...early, ...earlyFactor }, late]) {
      expect(await api.refusal('{ accounts { total } }')).toMatchObject({ code: 'FORBIDDEN' });
      const { signIn } = await api.send(SIGN_IN, { login, password, code: code() });
      expect(signIn).toMatchObject({ roles: [], mustEnrolSecondFactor: true });
    }
  });

  test('of an operator is not replaced, removed or bypassed with the password alone', async () => {
    const operator = await testbed.operator('AUDITOR');
    const { api, login, password } = operator;
    for (const operation of [START_FACTOR, REMOVE_FACTOR]) {
      expect(await api.refusal(operation, { password })).toMatchObject({ code: 'CONFLICT' });
    }
    const [code] = (await api.send(BACKUP_CODES, { password })).newBackupCodes;
    const passwordOnly = await testbed.signedIn(operator, false);
    expect(await passwordOnly.refusal(BACKUP_CODES, { password })).toMatchObject(REFUSED);
    const { signIn } = await api.send(SIGN_IN, { login, password, code });
    expect(signIn.roles).toMatchObject([{ role: 'AUDITOR' }]);
  });
});

test('Art. 3: recent activity is one’s own, without an operator’s address', async () => {
  const [person, other] = [await signedIn(), await signedIn()];
  await Promise.all([person, other].map((who) => attempt({ ...who, password: 'Errada-123' })));
  const { api, password } = await testbed.operator('HELPDESK');
  await deskOf(api).issueCode(person);
  await api.send(BACKUP_CODES, { password });
  const { myActivity } = await person.api.send('{ myActivity { total items { label address } } }');
  expect(myActivity).toMatchObject({
    total: 3,
    items: [
      { label: 'Recovery code issued', address: null },
      { label: 'Sign-in refused', address: expect.stringContaining('127.0.0.1') },
      { label: 'Sign-in' },
    ],
  });
});

test('Art. 17: anyone blocks their own account at once, and nobody else’s', async () => {
  const [person, other] = [await signedIn(), await testbed.person()];
  const [copied, elsewhere] = [
    apiClient(testbed.url, person.api.cookie()),
    await testbed.signedIn(person),
  ];
  expect(await person.api.refusal(REPORT, { id: other.id })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await person.api.send(REPORT, { id: person.id })).toEqual({
    reportCompromise: { kind: 'COMPROMISE' },
  });
  for (const api of [copied, elsewhere]) expect(await api.send(VIEWER)).toEqual({ viewer: null });
  await testbed.settled();
  expect(await admin.binds(person.dn, person.password)).toBe(false);
  expect(await admin.binds(other.dn, other.password)).toBe(true);
  expect(testbed.mailTo(person)).toMatchObject([
    { text: expect.stringContaining('atendimento de TI') },
  ]);
});

describe('Art. 8: a login that must change its password', () => {
  async function forced() {
    const operator = await testbed.operator('SECURITY');
    const state = { ...NOTHING_KNOWN, step: 'FORCED' } as const;
    await commit(testbed.system, (change) =>
      storeStates(change, [{ account: operator.account, state }]),
    );
    return operator;
  }

  test('can do nothing else until it has', async () => {
    const folder = new URL('../../../e2e/permissions/cases/', import.meta.url);
    const modules = await Promise.all(
      readdirSync(folder).map((file) => import(folder.pathname + file)),
    );
    const queries = modules
      .flatMap(({ cases }): Case[] => cases)
      .filter(({ allowed, query }) => allowed !== 'anyone' && !/\$|changePassword/.test(query))
      .map(({ query }) => query);
    expect(queries).toContain('{ myActivity { total } }');
    const { api, password } = await forced();
    for (const query of queries) {
      expect.soft((await api.refusal(query))?.code, query).toBe('PASSWORD_CHANGE_REQUIRED');
    }
    await api.send(CHANGE, { password });
    expect(await api.refusal('{ accounts { total } }')).toBeNull();
  });

  test('can still report a compromise', async () => {
    const operator = await forced();
    await operator.api.send(REPORT, { id: operator.id });
    expect(await statusOf(operator)).toBe('BLOCKED');
  });
});

test('Art. 17: a hanging, then dead, mail server delays no block or change, and each email arrives once', async () => {
  await testbed.settled();
  await testbed.inbox.stop();
  const waiting = new Set<Socket>();
  const mute = createServer((socket) => {
    waiting.add(
      socket
        .on('error', () => {})
        .on('close', () => waiting.delete(socket))
        .resume(),
    );
  });
  const { port, hostname } = new URL(testbed.inbox.url);
  await new Promise<void>((resolve) => mute.listen(Number(port), hostname, resolve));

  const [first, second, reporter, changer] = await Promise.all([
    signedIn(),
    signedIn(),
    signedIn(),
    signedIn(),
  ]);
  for (const { id } of [first, second])
    await reportCompromise(testbed.system, id, { reason: 'LOSS' });
  await expect.poll(() => waiting.size).toBe(2);
  const hung = [...waiting];
  await changer.api.send(CHANGE, { password: changer.password });
  await reporter.api.send(REPORT, { id: reporter.id });
  const holds = testbed.services.db
    .selectFrom('holds')
    .select('state')
    .where('accountId', '=', reporter.id);
  await expect.poll(() => holds.execute()).toEqual([{ state: 'VERIFIED' }]);
  expect(await admin.binds(reporter.dn, reporter.password)).toBe(false);
  // All that happened while both mail workers were still waiting for a greeting.
  expect([...waiting]).toEqual(hung);

  mute.close();
  for (const socket of waiting) socket.destroy();
  const failed = testbed.services.db
    .selectFrom('tasks')
    .select(['kind', 'subject'])
    .where('kind', 'in', ['send-mail', 'send-alert']);
  await expect.poll(() => failed.where('attempts', '>', 0).execute()).toHaveLength(4);
  const owed = await failed.execute();
  await testbed.inbox.start();
  for (const { kind, subject } of [...owed, ...owed])
    testbed.services.jobs.nudge({ kind, subjects: [subject] });
  clock.advance({ minutes: 1 });
  await testbed.settled();
  expect([first, second, reporter, changer].map((who) => testbed.mailTo(who).length)).toEqual([
    1, 1, 1, 1,
  ]);
});
