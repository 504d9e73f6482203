import { TOTP } from 'otpauth';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { apiClient, SIGN_IN, type Api } from '../../../e2e/support/api.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import { startTestbed, type Testbed } from '../../../e2e/support/testbed.ts';
import { reportCompromise } from '../../enforcement/holds/compromise.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { issueEnrolmentCode } from '../second-factor/enrolment.ts';

let testbed: Testbed;
beforeAll(async () => void (testbed = await startTestbed()));
afterAll(() => testbed.close());

const attempt = ({ login, password }: { login: string; password: string }, code?: string) =>
  testbed.anonymous().refusal(SIGN_IN, { login, password, code });
const isSignedIn = async (api: Api) => !!(await api.send('{ viewer { id } }')).viewer;
const REFUSED = { code: 'UNAUTHENTICATED' };

describe('signing in', () => {
  test('takes the directory’s password and the second factor', async () => {
    const { login, password, code } = await testbed.operator('HELPDESK', 'PR-SP');
    expect(await attempt({ login, password })).toMatchObject(REFUSED);
    const { signIn } = await testbed
      .anonymous()
      .send(SIGN_IN, { login: ` ${login.toUpperCase()} `, password, code: code() });
    expect(signIn.roles).toEqual([{ role: 'HELPDESK', unitCode: 'PR-SP' }]);
  });

  test('accepts no code twice, even in parallel', async () => {
    const operator = await testbed.operator('AUDITOR');
    const code = operator.code();
    const answers = await Promise.all([1, 2, 3].map(() => attempt(operator, code)));
    expect(answers.filter((refusal) => !refusal)).toHaveLength(1);
    expect(await attempt(operator, code)).toMatchObject(REFUSED);
  });

  test('gives one answer, whatever the cause', async () => {
    const [operator, blocked] = [await testbed.operator('AUDITOR'), await testbed.person()];
    await reportCompromise(testbed.system, blocked.id, { reason: 'LOSS' });
    const [unknown, ...others] = await Promise.all([
      attempt({ login: 'ninguem', password: 'Errada-123' }),
      attempt({ ...operator, login: '*' }),
      attempt({ ...operator, login: '' }),
      attempt({ ...operator, password: 'Errada-123' }, operator.code()),
      attempt({ ...(await testbed.person()), password: '' }),
      attempt(operator, 'errado'),
      attempt(blocked),
      attempt(await testbed.person({ kind: 'aplicacao' })),
    ]);
    expect(unknown).toMatchObject(REFUSED);
    expect(others).toEqual(others.map(() => unknown));
  });

  test('stores no password, secret, token or unknown login in readable form', async () => {
    const { login, password, code, totpSecret } = await testbed.operator('AUDITOR');
    const api = testbed.anonymous();
    await api.send(SIGN_IN, { login, password, code: code() });
    await attempt({ login: 'Senha-No-Login-9', password: 'Errada-4711' });
    const stored = await everythingStored(testbed);
    expect(stored).toContain(login);
    const token = api.cookie().replace('guarita=', '');
    for (const secret of [password, totpSecret, token, 'Senha-No-Login-9', 'Errada-4711']) {
      expect(stored.includes(secret.toLowerCase()), secret).toBe(false);
    }
  });

  test('with a voided factor gives no role, and the logins that used it end', async () => {
    const operator = await testbed.operator('AUDITOR');
    await issueEnrolmentCode(testbed.system, operator.id, 'Celular perdido');
    const { signIn } = await testbed
      .anonymous()
      .send(SIGN_IN, { login: operator.login, password: operator.password, code: operator.code() });
    expect(signIn).toMatchObject({ roles: [], mustEnrolSecondFactor: true });
    expect(await isSignedIn(operator.api)).toBe(false);
  });
});

describe('lockout (Art. 10)', () => {
  test('five wrong attempts lock for 30 minutes, and end no login', async () => {
    const operator = await testbed.operator('AUDITOR');
    await Promise.all([1, 2, 3, 4, 5].map(() => attempt(operator, 'errado')));
    expect(await isSignedIn(operator.api)).toBe(true);
    testbed.clock.advance({ minutes: 28 });
    expect(await attempt(operator, operator.code())).toMatchObject(REFUSED);
    testbed.clock.advance({ minutes: 2 });
    expect(await attempt(operator, operator.code())).toBeNull();
  });

  test('a success forgets four wrong attempts', async () => {
    const operator = await testbed.operator('AUDITOR');
    for (const round of [1, 2]) {
      await Promise.all([1, 2, 3, 4].map(() => attempt(operator, 'errado')));
      expect(await attempt(operator, operator.code()), `round ${round}`).toBeNull();
    }
  });

  test('parallel guesses get no extra tries', async () => {
    const person = await testbed.person();
    const binds = vi.spyOn(testbed.services.directory, 'tryBind');
    onTestFinished(() => binds.mockRestore());
    await Promise.all(
      Array.from({ length: 20 }, (_, n) => attempt({ ...person, password: `Errada-${n}` })),
    );
    expect(await attempt(person)).toMatchObject(REFUSED);
    expect(binds).toHaveBeenCalledTimes(5);
  });
});

describe('a login ends', () => {
  test('after 30 idle minutes', async () => {
    const api = await testbed.signedIn(await testbed.person());
    testbed.clock.advance({ minutes: 29 });
    expect(await isSignedIn(api)).toBe(true);
    testbed.clock.advance({ minutes: 30 });
    expect(await isSignedIn(api)).toBe(false);
  });

  test('after 10 hours, however busy', async () => {
    const api = await testbed.signedIn(await testbed.person());
    for (let minutes = 25; minutes <= 600; minutes += 25) {
      testbed.clock.advance({ minutes: 25 });
      expect(await isSignedIn(api)).toBe(minutes < 600);
    }
  });

  test.for<[string, (who: { id: string; dn: string }) => Promise<unknown>]>([
    ['a block', ({ id }) => reportCompromise(testbed.system, id, { reason: 'THEFT' })],
    [
      'a disabling with another tool',
      ({ dn }) => testbed.admin.replace(dn, 'pwdEndTime', '20200101000000Z'),
    ],
    ['a deletion with another tool', ({ dn }) => testbed.admin.remove(dn)],
  ])('at once on %s', async ([, end]) => {
    const operator = await testbed.operator('SECURITY');
    expect(await isSignedIn(operator.api)).toBe(true);
    await end(operator);
    expect(await operator.api.refusal('{ accounts { total } }')).toMatchObject(REFUSED);
  });

  test('on signing out or in again, for a copied cookie too', async () => {
    const person = await testbed.person();
    const api = await testbed.signedIn(person);
    const first = apiClient(testbed.url, api.cookie());
    await api.send(SIGN_IN, { login: person.login, password: person.password });
    const second = apiClient(testbed.url, api.cookie());
    expect([await isSignedIn(first), await isSignedIn(second)]).toEqual([false, true]);
    await api.send('mutation { signOut }');
    expect(api.cookie()).toBe('guarita=');
    expect(await isSignedIn(second)).toBe(false);
  });
});

describe('enrolling a second factor', () => {
  const START =
    'mutation ($code: String!) { startSecondFactorEnrolment(enrolmentCode: $code) { secret } }';
  const CONFIRM =
    'mutation ($code: String!) { confirmSecondFactor(code: $code) { roles { role } } }';
  const totp = (secret: string) =>
    new TOTP({ secret }).generate({ timestamp: testbed.clock.now().getTime() });

  async function newcomer() {
    const person = await testbed.person();
    await grantRole(testbed.system, { accountId: person.id, role: 'SECURITY' });
    const { code } = await issueEnrolmentCode(testbed.system, person.id, 'Crachá');
    return { person, code, api: await testbed.signedIn(person, false) };
  }

  test('takes a code from someone else, once, and then the roles work', async () => {
    const { person, code, api } = await newcomer();
    const other = await testbed.signedIn(person, false);
    const { secret } = (await api.send(START, { code })).startSecondFactorEnrolment;
    expect((await everythingStored(testbed)).includes(secret.toLowerCase())).toBe(false);
    expect(await other.refusal(CONFIRM, { code: totp(secret) })).toMatchObject({
      code: 'CONFLICT',
    });
    expect(await api.refusal(CONFIRM, { code: 'errado' })).toMatchObject({ field: 'code' });
    const first = totp(secret);
    expect((await api.send(CONFIRM, { code: first })).confirmSecondFactor.roles).toEqual([
      { role: 'SECURITY' },
    ]);
    expect(await isSignedIn(other)).toBe(false);
    expect(await api.refusal(START, { code })).toMatchObject({ field: 'enrolmentCode' });
    expect(await attempt(person, first)).toMatchObject(REFUSED);
    testbed.clock.advance({ seconds: 30 });
    expect(await attempt(person, totp(secret))).toBeNull();
  });

  test('cannot be done with the password alone, and five guesses void the code', async () => {
    const [{ code, api }, colleague] = [await newcomer(), await newcomer()];
    for (const guess of ['', colleague.code, 'A', 'B', 'C', code]) {
      expect(await api.refusal(START, { code: guess })).toMatchObject({ field: 'enrolmentCode' });
    }
    expect(await api.refusal('{ accounts { total } }')).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('cannot be confirmed after the code has expired', async () => {
    const { person, code } = await newcomer();
    testbed.clock.advance({ hours: 23, minutes: 50 });
    const api = await testbed.signedIn(person, false);
    const { secret } = (await api.send(START, { code })).startSecondFactorEnrolment;
    testbed.clock.advance({ minutes: 15 });
    expect(await api.refusal(CONFIRM, { code: totp(secret) })).toMatchObject({ code: 'CONFLICT' });
  });
});
