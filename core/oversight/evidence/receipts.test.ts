import { text } from 'node:stream/consumers';
import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { contractorScene } from '../../../e2e/support/contractors.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { issueRecoveryCode } from '../../credentials/recovery/issue.ts';
import { redeemRecoveryCode } from '../../credentials/recovery/redeem.ts';
import { holdsCsv } from '../../enforcement/holds/csv.ts';
import { listDirectoryLeftovers, listHolds } from '../../enforcement/holds/receipts.ts';
import { watchHolds } from '../../enforcement/holds/watch.ts';
import { after } from '../../platform/common/clock.ts';
import { randomPassword } from '../../platform/common/random-password.ts';
import { exportList } from '../../platform/spreadsheets/export.ts';
import { departuresCsv } from '../../workforce/departures/csv.ts';
import { ACCESS_CHECKS } from '../compliance/access-checks.ts';
import { countOf, type Check, type Evidence } from '../compliance/check.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin, clock } = testbed;
const scene = await contractorScene(testbed);
const security = await testbed.operator('SECURITY');

const RECEIPT = `query ($id: ID!) { departure(id: $id) {
  enforcedAt verdict { answer remains { name whoActs } } returned { kind name } notReturned { kind name }
  account { status passwordDiscarded } } }`;
const receiptOf = async ({ id }: { id: string }) =>
  (await security.api.send(RECEIPT, { id })).departure;

async function askAgain(): Promise<void> {
  await watchHolds(testbed.system);
  await testbed.settled();
}

test('what remains is on the notice, in the unproven holds, in the exports and under Art. 17', async () => {
  const cpf = generateCpf();
  const [person, twin] = [await scene.contractor({ cpf }), await scene.contractor({ cpf })];
  const notice = await scene.notice(person);
  const unproven = async () =>
    (await listHolds(testbed.system, { filter: { unverified: true } })).items.map(
      ({ accountId }) => accountId,
    );
  const check = ACCESS_CHECKS.find(({ id }) => id === 'blocks-proven') as Check;
  const article17 = async () => {
    const services = testbed.services;
    const offenders = await countOf(services, await check.offenders?.(services));
    return (await check.judge({ services, offenders } as Evidence)).state;
  };
  clock.advance({ minutes: 2 });

  expect((await receiptOf(notice)).verdict).toEqual({
    answer: 'REMAINS',
    remains: [{ name: twin.login, whoActs: 'HELPDESK' }],
  });
  expect([await unproven(), await article17()]).toEqual([[person.id], 'FAILS']);
  for (const csv of [
    await exportList(testbed.system, departuresCsv, {}, 'en'),
    await exportList(testbed.system, holdsCsv, {}, 'en'),
  ])
    expect(await text(csv.bytes())).toMatch(
      new RegExp(`REMAINS.*${twin.login}: .*Helpdesk must act`),
    );

  await scene.notice(twin);
  await askAgain();
  expect((await receiptOf(notice)).verdict).toEqual({ answer: 'PROVEN', remains: [] });
  expect([await unproven(), await article17()]).toEqual([[], 'COMPLIES']);
});

test('a reversal lists only what came back, and nobody knows the password until a new one is set', async () => {
  const [lasting, expiring] = [await systemScene(testbed), await systemScene(testbed)];
  const person = await scene.contractor();
  await lasting.grant(person, 'READ');
  const grant = await expiring.grant(person, 'READ');
  const deleted = await admin.addGroup({ name: 'apagado', members: [person.dn] });
  await testbed.sync();
  const notice = await scene.notice(person);
  await admin.remove(deleted.dn);
  await testbed.services.db
    .updateTable('grants')
    .set({ endsAt: after(clock.now(), { seconds: 30 }) })
    .where('id', '=', grant.id)
    .execute();
  clock.advance({ minutes: 1 });
  await scene.helpdesk('reverseDeparture', { id: notice.id, note: 'Engano' });
  await testbed.settled();

  const [kept, lapsed] = [lasting.groups.READ, expiring.groups.READ].map(
    ({ dn }) => /^cn=([^,]+)/.exec(dn)?.[1],
  );
  const receipt = await receiptOf(notice);
  expect([await lasting.isMember(person, 'READ'), await expiring.isMember(person, 'READ')]).toEqual(
    [true, false],
  );
  expect(receipt.returned).toMatchObject([{ kind: 'GROUP', name: kept }, { kind: 'GRANT' }]);
  expect(receipt.notReturned).toMatchObject([
    { name: 'apagado' },
    { name: lapsed },
    { kind: 'GRANT' },
  ]);
  expect(receipt).toMatchObject({
    verdict: null,
    account: { status: 'ACTIVE', passwordDiscarded: true },
  });
  expect(await admin.binds(person.dn, person.password)).toBe(false);

  await testbed.sync();
  expect((await receiptOf(notice)).account.passwordDiscarded).toBe(true);
  const { code } = await issueRecoveryCode(testbed.system, person.id, 'Presencialmente');
  const newPassword = randomPassword();
  await redeemRecoveryCode(testbed.system, { login: person.login, code, newPassword });
  expect(await admin.binds(person.dn, newPassword)).toBe(true);
  expect((await receiptOf(notice)).account.passwordDiscarded).toBe(false);
});

test('a departure is not called enforced while the entry binds, and the admin is shown why', async () => {
  const person = await scene.contractor();
  const notice = await scene.notice(person);
  expect((await receiptOf(notice)).enforcedAt).not.toBeNull();

  await admin.replace(person.dn, 'pwdPolicySubentry', 'cn=nenhuma,dc=guarita,dc=example');
  await admin.replace(person.dn, 'userPassword', 'posta-por-fora');
  await watchHolds(testbed.system);
  await expect
    .poll(() => receiptOf(notice))
    .toMatchObject({
      enforcedAt: null,
      verdict: { answer: 'REMAINS', remains: [{ whoActs: 'DIRECTORY_ADMIN' }] },
    });
  const { items } = await listDirectoryLeftovers(testbed.system, {});
  expect(items).toMatchObject([{ accountId: person.id }]);
});
