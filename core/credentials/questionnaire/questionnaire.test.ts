import fc from 'fast-check';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { deskOf, VIEWER } from '../../../e2e/support/operations.ts';
import { ANSWERS, enrolOwnFactor, RESET, SAVE_ANSWERS } from '../../../e2e/support/portal.ts';
import { everythingStored, sealed } from '../../../e2e/support/stored.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { inTurn } from '../../platform/common/slow-hash.ts';
import { questionnaireOf, secretOf } from './questionnaire.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin } = testbed;
const desk = deskOf((await testbed.operator('SECURITY')).api);

const NEW_PASSWORD = 'Trem azul come 47 jacas';
const REFUSED = { code: 'BAD_USER_INPUT', field: 'answers' };
const withAnswer = (index: number, answer: string) =>
  ANSWERS.map((each, at) => (at === index ? { ...each, answer } : each));

/** The refusal, or null. */
const reset = ({ login }: { login: string }, given = {}) =>
  testbed
    .anonymous()
    .refusal(RESET, { login, answers: ANSWERS, newPassword: NEW_PASSWORD, ...given });

async function enrolled() {
  const person = await testbed.person();
  const api = await testbed.signedIn(person, false);
  await api.send(SAVE_ANSWERS, { password: person.password, answers: ANSWERS });
  return { ...person, api };
}

describe('Art. 6: an answer', () => {
  const secret = (answer: string) => secretOf([{ questionId: 'toy', answer }]);
  const spellings = ['aAáÁãÃàâ', 'cCçÇ', 'eEéÊ', 'oOõÔ', 'uUüÚ', 'sS', 'σςΣ', '7'];
  const letter = fc.record({
    of: fc.constantFrom(...spellings),
    pick: fc.nat(),
    form: fc.constantFrom('NFC', 'NFD'),
    gap: fc.constantFrom('', '', ' ', '\t', '\u00a0', ' '.repeat(200)),
  });

  test('is the same in any case, accents and spaces, and not with a letter more', () => {
    const property = fc.property(fc.array(letter), (letters) => {
      const plain = letters.map(({ of }) => of.charAt(0)).join('');
      const typed = letters
        .map(({ of, pick, form, gap }) => gap + of.charAt(pick % of.length).normalize(form))
        .join('');
      expect(secret(typed)).toBe(secret(plain));
      expect(secret(`${typed}x`)).not.toBe(secret(plain));
    });
    fc.assert(property, { seed: 6 });
  });

  test('is stored only inside an Argon2id hash', async () => {
    const { id } = await enrolled();
    expect((await questionnaireOf(testbed.services, id))?.hash).toMatch(/^\$argon2id\$/);
    expect(await everythingStored(testbed)).not.toMatch(/madeira|del-rei|refogado/);
  });

  test('is saved only with the password, and only if it is worth something', async () => {
    const { api, id, login, password } = await enrolled();
    const before = await questionnaireOf(testbed.services, id);
    const save = (given: object) =>
      api.refusal(SAVE_ANSWERS, { password, answers: ANSWERS, ...given });
    expect(await save({ password: 'Errada-123' })).toMatchObject({ field: 'password' });
    for (const answers of [
      ANSWERS.slice(1),
      ANSWERS.map((each) => ({ ...each, questionId: 'toy' })),
      [...ANSWERS.slice(1), { questionId: 'constructor', answer: 'Bola' }],
      ...[' a b ', 'JILO REFOGADO', login, password, 'x'.repeat(201)].map((poor) =>
        withAnswer(0, poor),
      ),
    ]) {
      expect(await save({ answers })).toMatchObject(REFUSED);
    }
    expect(await questionnaireOf(testbed.services, id)).toEqual(before);
  });
});

describe('Art. 6: a forgotten password', () => {
  test('is replaced on the right answers, which ends the logins and tells the owner', async () => {
    const person = await enrolled();
    const answers = withAnswer(1, ' sao joao  DEL-REI').reverse();
    expect(await reset(person, { answers })).toBeNull();
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(true);
    expect(await admin.binds(person.dn, person.password)).toBe(false);
    expect(await person.api.send(VIEWER)).toEqual({ viewer: null });
    await testbed.settled();
    expect(
      testbed
        .mailTo(person)
        .map(({ subject }) => subject)
        .sort(),
    ).toEqual([
      `A senha foi trocada: ${person.login}`,
      `As perguntas de recuperação foram alteradas: ${person.login}`,
    ]);
  });

  test('takes the second factor too, which a refused password does not spend', async () => {
    const person = await enrolled();
    const { backupCodes } = await enrolOwnFactor(testbed, person.api, person.password);
    const [code] = backupCodes;
    expect(await reset(person)).toMatchObject(REFUSED);
    expect(await reset(person, { code, newPassword: person.password })).toMatchObject({
      field: 'newPassword',
    });
    const passwords = [NEW_PASSWORD, 'vX7qLm2t'];
    const refusals = await Promise.all(
      passwords.map((newPassword) => reset(person, { code, newPassword })),
    );
    expect(refusals.filter((refusal) => !refusal)).toHaveLength(1);
    expect(await admin.binds(person.dn, passwords[refusals.indexOf(null)] ?? '')).toBe(true);
  });

  test('asks any login three questions, always the same', async () => {
    const ask = async (login: string): Promise<string> => {
      const query =
        'query ($login: String!) { asked: forgottenPasswordQuestions(login: $login) { id } }';
      const { asked } = await testbed.anonymous().send(query, { login });
      return asked.map(({ id }: { id: string }) => id).join();
    };
    const logins = [(await enrolled()).login, (await testbed.person()).login, ...'abcdef'];
    const [first, again] = await Promise.all([
      Promise.all(logins.map(ask)),
      Promise.all(logins.map((login) => ask(` ${login.toUpperCase()} `))),
    ]);
    expect(again).toEqual(first);
    expect(first[0]).toBe('toy,trip,dish');
    expect(first.map((ids) => ids.split(',').length)).toEqual(logins.map(() => 3));
    expect(new Set(first.slice(2)).size).toBeGreaterThan(1);
  });

  test('gets one refusal after the same work, never lifts a hold, and is closed to the privileged', async () => {
    const [person, suspended, promoted, locked] = await Promise.all([
      enrolled(),
      enrolled(),
      enrolled(),
      enrolled(),
    ]);
    const unprepared = await testbed.person();
    await desk.suspend(suspended);
    await grantRole(testbed.system, { accountId: promoted.id, role: 'AUDITOR' });
    await admin.lockOut(locked.dn);
    const attempts = [
      ...[{ login: 'ninguem' }, unprepared, suspended, promoted, locked].map(
        (who) => () => reset(who),
      ),
      ...[0, 1, 2].map((index) => () => reset(person, { answers: withAnswer(index, 'Errada') })),
      () => reset(person, { answers: [] }),
    ];
    const refusals = [];
    for (const attempt of attempts) {
      // With every turn taken, the attempt must be seen waiting for a hash.
      let release = () => {};
      const gate = new Promise<void>((resolve) => (release = resolve));
      onTestFinished(release);
      for (let turn = 0; turn < inTurn.concurrency; turn++) void inTurn(() => gate);
      const refusal = attempt();
      await expect.poll(() => inTurn.pendingCount).toBe(1);
      release();
      refusals.push(await refusal);
    }
    expect(refusals[0]).toMatchObject(REFUSED);
    expect(refusals).toEqual(refusals.map(() => refusals[0]));

    await testbed.settled();
    expect((await desk.account(suspended)).status).toBe('BLOCKED');
    expect(await admin.binds(suspended.dn, NEW_PASSWORD)).toBe(false);
    expect(await admin.binds(promoted.dn, promoted.password)).toBe(true);
    expect(
      await promoted.api.refusal(SAVE_ANSWERS, { password: promoted.password, answers: ANSWERS }),
    ).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('is not recovered with answers from before a compromise', async () => {
    const person = await enrolled();
    await desk.block(person);
    expect(await reset(person)).toMatchObject(REFUSED);
    expect(await questionnaireOf(testbed.services, person.id)).toBeUndefined();
  });
});

test('Art. 10: wrong answers lock for 30 minutes, and parallel ones get no extra tries', async () => {
  const person = await enrolled();
  await Promise.all(
    Array.from({ length: 9 }, (_, n) => reset(person, { answers: withAnswer(0, `Chute ${n}`) })),
  );
  const events = (await sealed(testbed.services.db))
    .selectFrom('auditEvents')
    .where('subjectId', '=', person.id);
  const trail = JSON.stringify(await events.selectAll().execute());
  expect(trail.match(/wrong-answers/g)).toHaveLength(5);
  testbed.clock.advance({ minutes: 29 });
  const { login, password } = person;
  expect(await testbed.anonymous().refusal(SIGN_IN, { login, password })).not.toBeNull();
  expect(await reset(person)).toMatchObject(REFUSED);
  testbed.clock.advance({ minutes: 1 });
  expect(await reset(person)).toBeNull();
});
