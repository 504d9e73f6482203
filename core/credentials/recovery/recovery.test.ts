import { afterAll, describe, expect, test } from 'vitest';
import { deskOf, REDEEM, VIEWER } from '../../../e2e/support/operations.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { requireAccount } from '../../identity/accounts/account.ts';
import { PERMANENT_LOCK } from '../../platform/directory/openldap/gate.ts';

const testbed = await startTestbed({ env: { GUARITA_RECOVERY_CODE_MINUTES: '5' } });
afterAll(() => testbed.close());
const { admin } = testbed;
const desk = deskOf((await testbed.operator('SECURITY')).api);

const NEW_PASSWORD = 'Ação-Teste-2030€';
const WRONG_CODE = { code: 'BAD_USER_INPUT', field: 'code' };

/** Someone blocked, with a code in hand. `redeem` gives the refusal, or null. */
async function recovering({ block = true } = {}) {
  const person = await testbed.person();
  if (block) await desk.block(person);
  await testbed.settled();
  const code = await desk.issueCode(person);
  const input = { login: person.login, code, newPassword: NEW_PASSWORD };
  const redeem = (given = {}) => testbed.anonymous().refusal(REDEEM, { ...input, ...given });
  return { person, code, redeem };
}

describe('a recovery code', () => {
  test('ends the block with a password that binds, and the compromised one is refused', async () => {
    const { person, code, redeem } = await recovering();
    expect(await redeem({ code: ` ${code.toLowerCase().replaceAll('-', ' ')}` })).toBeNull();
    await testbed.settled();
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(true);
    expect(await admin.binds(person.dn, person.password)).toBe(false);
    expect(await desk.account(person)).toMatchObject({ status: 'ACTIVE', holds: [] });
    expect(testbed.mailTo(person).filter(({ subject }) => /trocada/.test(subject))).toHaveLength(1);
  });

  test('and the new password are in no table and no email', async () => {
    const { code, redeem } = await recovering();
    const { db } = testbed.services;
    const codes = await db.selectFrom('oneTimeCodes').selectAll().execute();
    expect(await redeem()).toBeNull();
    await testbed.settled();
    const events = await (await sealed(db)).selectFrom('auditEvents').selectAll().execute();
    const kept = JSON.stringify([codes, events, testbed.inbox.messages()]);
    for (const secret of [code, code.replaceAll('-', ''), NEW_PASSWORD]) {
      expect(kept).not.toContain(secret);
    }
  });

  test('expires', async () => {
    const { redeem } = await recovering();
    testbed.clock.advance({ minutes: 5 });
    expect(await redeem()).toMatchObject(WRONG_CODE);
  });

  test.each([
    [4, null],
    [5, expect.objectContaining(WRONG_CODE)],
    [9, expect.objectContaining(WRONG_CODE)],
  ])('allows five attempts, also at once (%i wrong ones)', async (length, outcome) => {
    const { person, redeem } = await recovering();
    await Promise.all(Array.from({ length }, () => redeem({ code: '0000-0000-0000' })));
    const codes = testbed.services.db.selectFrom('oneTimeCodes').where('accountId', '=', person.id);
    expect(await codes.select('attempts').execute()).toEqual([{ attempts: Math.min(length, 5) }]);
    expect(await redeem()).toEqual(outcome);
  });

  test('works once, also at once', async () => {
    const { person, redeem } = await recovering();
    const passwords = [1, 2, 3, 4].map((n) => `Paralela-${n}-2030`);
    const refusals = await Promise.all(passwords.map((newPassword) => redeem({ newPassword })));
    await testbed.settled();
    const accepted = passwords.filter((_, index) => !refusals[index]);
    expect(accepted).toHaveLength(1);
    for (const password of passwords) {
      expect(await admin.binds(person.dn, password)).toBe(accepted.includes(password));
    }
  });

  test('is not spent by a refused password', async () => {
    const { person, redeem } = await recovering();
    const refused = {
      'Curta-1': /8 characters \(Art. 7\)/,
      'sem-maiuscula-1': /upper-case/,
      'SEM-MINUSCULA-1': /lower-case/,
      'Sem-Numero': /digit/,
      'Com-Controle-1\n': /control character/,
      [person.password]: /used on this account before/,
    };
    for (const [newPassword, why] of Object.entries(refused)) {
      const message = expect.stringMatching(why);
      expect(await redeem({ newPassword })).toMatchObject({ field: 'newPassword', message });
    }
    expect((await desk.account(person)).status).toBe('BLOCKED');
    expect(await redeem()).toBeNull();
  });

  test('is not spent while the directory is down', async () => {
    const { redeem } = await recovering();
    await testbed.ldap.stop();
    expect(await redeem()).toMatchObject({ code: 'DIRECTORY_UNAVAILABLE' });
    await testbed.ldap.start();
    await expect.poll(redeem).toBeNull();
    testbed.clock.advance({ seconds: 15 });
  });

  test('is void after a new report or a newer code, and fits no other account', async () => {
    const [reported, reissued] = [await recovering(), await recovering()];
    expect(await reported.redeem({ code: reissued.code })).toMatchObject(WRONG_CODE);
    await desk.block(reported.person);
    await desk.issueCode(reissued.person);
    expect(await reported.redeem()).toMatchObject(WRONG_CODE);
    expect(await reissued.redeem()).toEqual(await reissued.redeem({ login: 'ninguem' }));
  });

  test('leaves other holds in force', async () => {
    const { person, redeem } = await recovering();
    await desk.suspend(person);
    expect(await redeem({ code: await desk.issueCode(person) })).toBeNull();
    await testbed.settled();
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(false);
    await desk.release(person);
    await testbed.settled();
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(true);
  });

  test('does not reopen an account that another tool has locked since', async () => {
    const { person, redeem } = await recovering({ block: false });
    await admin.replace(person.dn, 'pwdAccountLockedTime', PERMANENT_LOCK);
    await redeem();
    expect((await requireAccount(testbed.services, person.id)).status).toBe(
      'DISABLED_IN_DIRECTORY',
    );
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(false);
  });
});

describe('changing one’s password (Art. 8)', () => {
  const CHANGE = `mutation ($current: String!, $next: String!) {
    changePassword(currentPassword: $current, newPassword: $next)
  }`;

  test('takes the present one, and ends the other logins', async () => {
    const person = await testbed.person();
    const [here, elsewhere] = [await testbed.signedIn(person), await testbed.signedIn(person)];
    const change = (current: string, next: string) => here.refusal(CHANGE, { current, next });
    expect(await change('Errada-123', NEW_PASSWORD)).toMatchObject({ field: 'currentPassword' });
    expect(await change('', NEW_PASSWORD)).toMatchObject({ field: 'currentPassword' });
    expect(await change(person.password, NEW_PASSWORD)).toBeNull();
    expect(await change(NEW_PASSWORD, person.password)).toMatchObject({ field: 'newPassword' });
    expect(await admin.binds(person.dn, NEW_PASSWORD)).toBe(true);
    expect(await here.send(VIEWER)).toEqual({ viewer: { login: person.login } });
    expect(await elsewhere.send(VIEWER)).toEqual({ viewer: null });
  });

  test('asks the renamed entry, not a newcomer at its old name', async () => {
    const person = await testbed.person();
    const api = await testbed.signedIn(person);
    const dn = `uid=renomeada,${testbed.ldap.settings.peopleDn}`;
    await admin.move(person.dn, dn);
    const newcomer = await admin.addPerson({ login: person.login });
    const change = (current: string) => api.refusal(CHANGE, { current, next: NEW_PASSWORD });
    expect(await change(newcomer.password)).toMatchObject({ field: 'currentPassword' });
    expect(await change(person.password)).toBeNull();
    expect(await admin.binds(dn, NEW_PASSWORD)).toBe(true);
  });
});
