import { afterAll, describe, expect, test } from 'vitest';
import { BLOCK, deskOf, RELEASE, VIEWER } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { BARRED } from '../../platform/directory/openldap/gate.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin } = testbed;
const operator = await testbed.operator('SECURITY');
const desk = deskOf(operator.api);
const binds = ({ dn, password }: { dn: string; password: string }) => admin.binds(dn, password);

describe('a block', () => {
  test('bars the entry, replaces its password, keeps its groups and proves it', async () => {
    const person = await testbed.person();
    const group = await admin.addGroup({ name: 'vpn', members: [person.dn] });
    const stored = await admin.read(person.dn, 'userPassword');
    const hold = await desk.block(person);
    await testbed.settled();

    expect(await binds(person)).toBe(false);
    expect(await admin.read(person.dn, 'pwdEndTime')).toEqual([BARRED]);
    expect(await admin.read(person.dn, 'userPassword')).not.toEqual(stored);
    expect(await admin.read(group.dn, 'member')).toEqual([person.dn]);
    const receipt = await desk.receipt(hold);
    expect(receipt).toMatchObject({
      state: 'VERIFIED',
      proof: 'BIND_REFUSED',
      diagnostic: expect.stringContaining('49'),
      placedBy: { login: operator.login },
      failure: null,
    });
    expect(receipt.verifiedAfterMs).toBeGreaterThanOrEqual(receipt.appliedAfterMs);
    expect(receipt.outOfReach.join(' ')).toMatch(/opened before the block.*Kerberos.*SSH/);
  });

  test('does not count its probe as a wrong password', async () => {
    const person = await testbed.person();
    await desk.block(person);
    await testbed.settled();
    expect(await admin.read(person.dn, 'pwdFailureTime')).toEqual([]);
  });

  test('voids logins, the second factor and open codes before any worker runs', async () => {
    const victim = await testbed.operator('HELPDESK');
    await desk.issueCode(victim);
    await testbed.workers.stop();
    try {
      await desk.block(victim);
      expect(await victim.api.send(VIEWER)).toEqual({ viewer: null });
      expect(await desk.account(victim)).toMatchObject({
        secondFactorEnrolled: false,
        recoveryCodeExpiresAt: null,
      });
    } finally {
      await testbed.workers.start();
    }
  });

  test('repeated, even at once, is one hold, one new password and one email', async () => {
    const person = await testbed.person();
    const holds = await Promise.all([1, 2, 3].map(() => desk.block(person)));
    await testbed.settled();
    holds.push(await desk.block(person));
    await testbed.settled();
    expect(new Set(holds.map(({ id }) => id)).size).toBe(1);
    expect(await admin.read(person.dn, 'pwdHistory')).toHaveLength(1);
    expect(testbed.mailTo(person)).toMatchObject([{ subject: expect.stringMatching(/bloqueada/) }]);
  });

  test.each([null, 'a@guarita.example, b@guarita.example'])(
    'sends no email to the address %s',
    async (email) => {
      const person = await testbed.person({ email });
      await desk.block(person);
      await testbed.settled();
      expect(await binds(person)).toBe(false);
      expect(testbed.inbox.messages().filter(({ text }) => text.includes(person.login))).toEqual(
        [],
      );
    },
  );

  test('follows a renamed entry, and spares a newcomer at its old name', async () => {
    const person = await testbed.person();
    const dn = `uid=conceição.nova,${testbed.ldap.settings.peopleDn}`;
    await admin.move(person.dn, dn);
    const newcomer = await admin.addPerson({ login: person.login });
    await desk.block(person);
    await testbed.settled();
    expect(await admin.read(dn, 'pwdEndTime')).toEqual([BARRED]);
    expect(await binds({ ...person, dn })).toBe(false);
    expect(await binds(newcomer)).toBe(true);
  });

  test('of a deleted entry says that it is gone', async () => {
    const person = await testbed.person();
    await admin.remove(person.dn);
    const hold = await desk.block(person);
    await testbed.settled();
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', proof: 'ENTRY_GONE' });
    expect((await desk.account(person)).status).toBe('REMOVED_FROM_DIRECTORY');
  });

  test.each(['x'.repeat(1001), 'nul\0'])('with a bad note changes nothing (%#)', async (note) => {
    const person = await testbed.person();
    const refusal = await operator.api.refusal(BLOCK, { id: person.id, note });
    expect(refusal).toMatchObject({ code: 'BAD_USER_INPUT' });
    expect((await desk.account(person)).holds).toEqual([]);
  });
});

describe('a block of many', () => {
  const BLOCK_MANY = `mutation ($ids: [ID!]!) {
    reportCompromises(accountIds: $ids, reason: PASSWORD_COMPROMISED) { id }
  }`;
  const PREVIEW = `query ($logins: [String!]!) {
    blockPreview(logins: $logins) { login account { id } problem }
  }`;

  test('takes all of them or none', async () => {
    const { api } = await testbed.operator('HELPDESK', 'PR-SP');
    const people = await Promise.all([testbed.person(), testbed.person()]);
    const outsider = await testbed.person({ unit: 'PR-RJ' });
    const ids = people.map(({ id }) => id);

    const refusal = await api.refusal(BLOCK_MANY, { ids: [...ids, outsider.id] });
    expect(refusal).toMatchObject({ code: 'FORBIDDEN' });
    await testbed.settled();
    expect(await Promise.all([...people, outsider].map(binds))).toEqual([true, true, true]);

    expect((await api.send(BLOCK_MANY, { ids: [...ids, ...ids] })).reportCompromises).toHaveLength(
      2,
    );
    await testbed.settled();
    expect(await Promise.all([...people, outsider].map(binds))).toEqual([false, false, true]);
  });

  test('has a preview that names whom it would touch, and changes nothing', async () => {
    const { api } = await testbed.operator('HELPDESK', 'PR-SP');
    const [person, outsider] = await Promise.all([
      testbed.person(),
      testbed.person({ unit: 'PR-RJ' }),
    ]);
    await admin.addPerson({ login: 'gemea' });
    await admin.addPerson({
      login: 'gemea',
      name: 'G',
      dn: `cn=G,${testbed.ldap.settings.peopleDn}`,
    });
    const logins = [
      person.login,
      ` ${person.login.toUpperCase()} `,
      '',
      outsider.login,
      '*',
      'gemea',
    ];
    expect((await api.send(PREVIEW, { logins })).blockPreview).toMatchObject([
      { account: { id: person.id }, problem: null },
      { account: null, problem: expect.stringMatching(/^No account/) },
      { account: null, problem: expect.stringMatching(/^No account/) },
      { account: null, problem: expect.stringMatching(/^More than one/) },
    ]);
    expect(await binds(person)).toBe(true);
  });
});

describe('a suspension', () => {
  test('keeps the password, which works again on release', async () => {
    const person = await testbed.person();
    const hold = await desk.suspend(person);
    await testbed.settled();
    expect(await desk.receipt(hold)).toMatchObject({ state: 'VERIFIED', proof: 'READ_BACK' });
    expect(await binds(person)).toBe(false);

    await desk.release(person);
    await testbed.settled();
    expect(await binds(person)).toBe(true);
    expect(await admin.read(person.dn, 'pwdEndTime')).toEqual([]);
    expect(await operator.api.refusal(RELEASE, { id: person.id })).toMatchObject({
      code: 'CONFLICT',
    });
  });

  test('released leaves a block in force', async () => {
    const person = await testbed.person();
    await desk.suspend(person);
    await desk.block(person);
    await desk.release(person);
    await testbed.settled();
    expect(await admin.read(person.dn, 'pwdEndTime')).toEqual([BARRED]);
    expect((await desk.account(person)).holds).toEqual([{ kind: 'COMPROMISE', state: 'VERIFIED' }]);
  });
});

describe('unlocking', () => {
  test('ends a lockout, and succeeds where there is none', async () => {
    const person = await testbed.person();
    await admin.lockOut(person.dn);
    expect((await desk.account(person)).status).toBe('LOCKED_OUT');
    for (let time = 0; time < 2; time++) {
      await desk.unlock(person);
      await testbed.settled();
      expect(await binds(person)).toBe(true);
      expect((await desk.account(person)).status).toBe('ACTIVE');
    }
  });

  test('never lifts a hold', async () => {
    const person = await testbed.person();
    await admin.lockOut(person.dn);
    await desk.suspend(person);
    expect(await desk.unlock(person)).toEqual({ status: 'BLOCKED' });
    await testbed.settled();
    expect(await binds(person)).toBe(false);
  });
});
