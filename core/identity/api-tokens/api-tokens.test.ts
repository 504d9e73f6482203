import { afterAll, expect, test } from 'vitest';
import { deskOf, ISSUE_CODE, REDEEM, SUSPEND } from '../../../e2e/support/operations.ts';
import { inDays } from '../../../e2e/support/rosters.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import type { TokenScope } from './tables.ts';
import { createToken, revokeToken } from './tokens.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const security = await testbed.operator('SECURITY');

const BLOCK =
  'mutation ($id: ID!, $key: String) { it: reportCompromise(accountId: $id, reason: THEFT, idempotencyKey: $key) { id } }';
const DEPART =
  'mutation ($id: ID!, $key: String) { it: notifyDeparture(accountId: $id, idempotencyKey: $key) { id } }';

async function caller(scopes: TokenScope[], unitCode?: string) {
  const { token, secret } = await createToken(testbed.system, {
    name: 'SIEM',
    scopes,
    unitCode,
    lastDay: inDays(testbed, 2),
  });
  /** The id of what was made, or the code of the refusal. */
  async function call(query: string, { id }: { id: string }, key?: string) {
    const { data, errors } = await testbed
      .anonymous()
      .request(query, { id, key }, { authorization: `Bearer ${secret}` });
    return errors?.[0].extensions.code ?? data.it.id;
  }
  return { token, secret, call };
}

test('a token does only what its scope says, in its unit, and the trail names it', async () => {
  const { call, secret } = await caller(['BLOCK'], 'PR-SP');
  const [inside, outside] = [
    await testbed.person({ kind: 'terceirizado' }),
    await testbed.person({ unit: 'PR-RJ' }),
  ];
  for (const query of [DEPART, SUSPEND, ISSUE_CODE])
    expect(await call(query, inside)).toBe('FORBIDDEN');
  expect(await call(BLOCK, outside)).toBe('FORBIDDEN');
  await call(BLOCK, inside);
  await testbed.settled();
  expect(await testbed.admin.binds(inside.dn, inside.password)).toBe(false);
  const { auditEvents } = await security.api.send(
    '{ auditEvents(filter: { action: "hold.placed" }) { items { actorKind tokenName } } }',
  );
  expect(auditEvents.items).toEqual([{ actorKind: 'API_TOKEN', tokenName: 'SIEM' }]);
  expect(await everythingStored(testbed)).not.toContain(secret.toLowerCase());
});

test('a retry that arrives after the recovery does not block again', async () => {
  const { call } = await caller(['BLOCK']);
  const person = await testbed.person();
  const holdId = await call(BLOCK, person, 'chamado-1');
  await testbed.settled();
  const code = await deskOf(security.api).issueCode(person);
  await testbed.anonymous().send(REDEEM, { login: person.login, code, newPassword: 'vX7qLm2t' });
  expect(await call(BLOCK, person, 'chamado-1')).toBe(holdId);
  expect(await call(BLOCK, await testbed.person(), 'chamado-1')).toBe('CONFLICT');
  await testbed.settled();
  expect(await testbed.admin.binds(person.dn, 'vX7qLm2t')).toBe(true);
  expect(await (await caller(['BLOCK'])).call(BLOCK, person, 'chamado-1')).not.toBe(holdId);
});

test('retries of a departure at the same instant make one notice', async () => {
  const { call } = await caller(['DEPARTURE']);
  const person = await testbed.person({ kind: 'terceirizado' });
  const answers = await Promise.all([1, 2, 3, 4].map(() => call(DEPART, person, 'rh-7')));
  const notices = await testbed.services.db.selectFrom('departures').select('id').execute();
  expect([...new Set(answers)]).toEqual(notices.map(({ id }) => id));
});

test('a token brings a departure forward, and never postpones or withdraws one', async () => {
  const { call } = await caller(['DEPARTURE']);
  const person = await testbed.person({ kind: 'terceirizado' });
  const on = (field: string, days: number) =>
    `mutation ($id: ID!) { it: ${field}: $id, lastDay: "${inDays(testbed, days)}") { id } }`;
  const notice = { id: await call(on('notifyDeparture(accountId', 5), person) };
  expect([
    await call(on('notifyDeparture(accountId', 9), person),
    await call(on('changeDeparture(id', 9), notice),
    await call('mutation ($id: ID!) { it: withdrawDeparture(id: $id) { id } }', notice),
    await call(on('notifyDeparture(accountId', 5), person),
    await call(on('changeDeparture(id', 4), notice),
  ]).toEqual(['FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN', notice.id, notice.id]);
  await testbed.settled();
  const [end] = await testbed.admin.read(person.dn, 'pwdEndTime');
  expect(end).toBe(`${inDays(testbed, 5).replaceAll('-', '')}030000Z`);
});

test('a revoked token and an expired one are nobody', async () => {
  const [revoked, expired, person] = [
    await caller(['BLOCK']),
    await caller(['BLOCK']),
    await testbed.person(),
  ];
  await revokeToken(testbed.system, revoked.token.id);
  expect(await revoked.call(BLOCK, person)).toBe('UNAUTHENTICATED');
  testbed.clock.advance({ days: 3 });
  expect(await expired.call(BLOCK, person)).toBe('UNAUTHENTICATED');
});
