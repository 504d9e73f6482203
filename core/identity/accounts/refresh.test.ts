import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { deskOf, REDEEM } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { onAccount } from '../../../server/cli/on-account.ts';
import { signIn } from '../../credentials/sign-in/sign-in.ts';
import { reportCompromise } from '../../enforcement/holds/compromise.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { anonymous } from '../../platform/permissions/actor.ts';
import { listAccounts } from './search.ts';

// As at many sites, the filter hides disabled entries, and so every blocked one.
const testbed = await startTestbed({
  env: { GUARITA_LDAP_PEOPLE_FILTER: '(!(pwdEndTime=*))' },
});
afterAll(() => testbed.close());
const { admin } = testbed;
const { api } = await testbed.operator('SECURITY');
const desk = deskOf(api);

const newPassword = 'Ação-Teste-2030€';
const redeem = (login: string, code: string) =>
  testbed.anonymous().refusal(REDEEM, { login, code, newPassword });
const preview = async (logins: string[]) =>
  (
    await api.send(
      'query ($logins: [String!]!) { blockPreview(logins: $logins) { account { id } } }',
      { logins },
    )
  ).blockPreview;

/** Another tool adds a login and an address, and no sync has run since. */
async function withFurtherNames() {
  const person = await testbed.person();
  const further = {
    login: `z${person.login.slice(-8)}`,
    email: `zz.${person.login.slice(-8)}@guarita.example`,
  };
  await admin.addValue(person.dn, 'uid', further.login);
  await admin.addValue(person.dn, 'mail', further.email);
  return { person, further };
}

describe('a further login or address', () => {
  test('finds the person in the search and, once, in a bulk block', async () => {
    const { person, further } = await withFurtherNames();
    const found = [{ account: { id: person.id } }];
    expect(await preview([further.email.toUpperCase()])).toEqual(found);
    expect(await preview([further.login])).toEqual(found);
    expect(await preview([further.login, person.login, further.email])).toEqual(found);
    for (const q of [further.login, further.email])
      expect(idsOf((await listAccounts(testbed.system, { filter: { q } })).items)).toEqual([
        person.id,
      ]);
  });

  test('signs in, is blocked from the command line, and is told', async () => {
    const { person, further } = await withFurtherNames();
    await signIn(
      { ...testbed.services, actor: anonymous(null) },
      { login: further.login, password: person.password },
    );
    for (const [name, value] of Object.entries(testbed.env)) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    await onAccount(
      further.login,
      async (context, { id }) => void (await reportCompromise(context, id, { reason: 'THEFT' })),
    );
    await testbed.settled();
    expect(await admin.binds(person.dn, person.password)).toBe(false);
    for (const mailbox of [person, further])
      expect(testbed.mailTo(mailbox).map(({ subject }) => subject)).toContainEqual(
        expect.stringContaining('foi bloqueada'),
      );
  });
});

describe('a recovery code', () => {
  test('works for an entry that the people filter hides', async () => {
    const person = await testbed.person();
    await desk.block(person);
    await testbed.settled();
    expect(await testbed.services.directory.findAccountsByLogin(person.login)).toEqual([]);
    expect(await redeem(person.login, await desk.issueCode(person))).toBeNull();
    await testbed.settled();
    expect(await admin.binds(person.dn, newPassword)).toBe(true);
  });

  test('sets the password of its own entry when two share a login, and costs the other nothing', async () => {
    const first = await testbed.person();
    const second = await testbed.person({
      login: first.login,
      name: 'Outra',
      dn: `cn=Outra,${testbed.ldap.settings.peopleDn}`,
    });
    await desk.issueCode(first);
    expect(await redeem(first.login, await desk.issueCode(second))).toBeNull();
    expect(await admin.binds(second.dn, newPassword)).toBe(true);
    expect(await admin.binds(first.dn, first.password)).toBe(true);
    const codes = testbed.services.db.selectFrom('oneTimeCodes').select('attempts');
    expect(await codes.execute()).toEqual([{ attempts: 0 }]);
    expect(await redeem(first.login, '0000-0000-0000')).toMatchObject({ field: 'code' });
    expect(await codes.execute()).toEqual([{ attempts: 1 }]);
  });
});

describe('a lockout', () => {
  const STATE = 'status lockedInDirectory';

  test('after wrong codes is Guarita’s alone', async () => {
    const person = await testbed.person();
    await Promise.all([1, 2, 3, 4, 5].map(() => redeem(person.login, '0000-0000-0000')));
    expect((await api.send(`{ account(id: "${person.id}") { ${STATE} } }`)).account).toEqual({
      status: 'LOCKED_OUT',
      lockedInDirectory: false,
    });
    expect(await admin.binds(person.dn, person.password)).toBe(true);
  });

  test('in the directory is not called over while the directory is down', async () => {
    const person = await testbed.person();
    await admin.lockOut(person.dn);
    await testbed.sync();
    await testbed.ldap.stop();
    const { unlockAccount } = await api.send(
      `mutation { unlockAccount(accountId: "${person.id}") { ${STATE} pendingChange { since } } }`,
    );
    expect(unlockAccount).toEqual({
      status: 'LOCKED_OUT',
      lockedInDirectory: true,
      pendingChange: { since: expect.any(String) },
    });
    expect(await desk.actions(person)).not.toContain('account.unlock-proven');

    await testbed.ldap.start();
    await testbed.settled();
    expect(await admin.binds(person.dn, person.password)).toBe(true);
    expect(await desk.actions(person)).toContain('account.unlock-proven');
  });
});
