import { afterAll, describe, expect, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { deskOf, REDEEM } from '../../../e2e/support/operations.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { readSettings } from '../../../server/settings.ts';
import { readBindLog } from './bind-log.ts';
import { forgetOldAttempts } from './record.ts';
import { listFailedAttempts } from './search.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
await testbed.sync();
const security = await testbed.operator('SECURITY');

const SEARCH = `query ($filter: FailedAttemptFilter) {
  failedAttempts(filter: $filter) { items { account { login } source cause address } }
}`;

async function attempts(filter: object, api = security.api) {
  await readBindLog(testbed.system);
  return (await api.send(SEARCH, { filter })).failedAttempts.items;
}

describe('Art. 10, sole paragraph', () => {
  test('a failure at Guarita and one at the directory are each kept once', async () => {
    const { login, dn, password } = await testbed.person();
    await testbed.anonymous().refusal(SIGN_IN, { login, password: 'Errada-123' });
    await testbed.anonymous().refusal(REDEEM, { login, code: 'AAAA', newPassword: 'vX7qLm2t' });
    await testbed.admin.binds(dn.toUpperCase(), 'Errada-123');
    await testbed.admin.binds(dn, password);
    await attempts({});
    expect(await attempts({ login, source: 'GUARITA' })).toMatchObject([
      { cause: 'wrong recovery or enrolment code' },
      { cause: 'wrong password', address: '127.0.0.1' },
    ]);
    expect(await attempts({ login, source: 'DIRECTORY' })).toMatchObject([{ account: { login } }]);
    expect(await attempts({ login, address: '127.0.0.1' })).toHaveLength(2);
    expect(await attempts({ login, to: '2020-01-01T00:00:00Z' })).toEqual([]);
  });

  test('the probe that proves a block is nobody’s attempt', async () => {
    const person = await testbed.person();
    await deskOf(security.api).block(person);
    await testbed.settled();
    expect(await attempts({ login: person.login })).toEqual([]);
  });

  test('a password typed as the login is counted and not stored', async () => {
    const typed = 'minha-senha-secreta-99';
    await testbed.anonymous().refusal(SIGN_IN, { login: typed, password: 'x' });
    await testbed.admin.binds(`uid=${typed},${testbed.ldap.settings.peopleDn}`, 'x');
    for (const source of ['DIRECTORY', 'GUARITA']) {
      expect((await attempts({ source }))[0]).toMatchObject({
        account: null,
        cause: 'unknown login',
      });
    }
    expect(await everythingStored(testbed)).not.toContain(typed);
  });

  test('a unit’s helpdesk sees only its own people’s', async () => {
    const [inside, outside] = [await testbed.person({ unit: 'PR-AM' }), await testbed.person()];
    for (const { dn } of [inside, outside]) await testbed.admin.binds(dn, 'Errada-123');
    const { api } = await testbed.operator('HELPDESK', 'PR-AM');
    expect(await attempts({}, api)).toMatchObject([{ account: { login: inside.login } }]);
  });

  test('they are kept for a year, which no setting shortens', async () => {
    expect(() => readSettings({ ...testbed.env, GUARITA_FAILED_ATTEMPT_DAYS: '364' })).toThrow(
      'GUARITA_FAILED_ATTEMPT_DAYS',
    );
    await testbed.workers.stop();
    const keptAfter = async (days: number) => {
      testbed.clock.advance({ days });
      await forgetOldAttempts(testbed.services);
      return (await listFailedAttempts(testbed.system, {})).total;
    };
    const all = await keptAfter(0);
    expect(all).toBeGreaterThan(0);
    expect(await keptAfter(365)).toBe(all);
    expect(await keptAfter(testbed.services.policy.failedAttemptDays - 364)).toBe(0);
  });
});
