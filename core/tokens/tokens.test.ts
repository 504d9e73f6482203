import { afterAll, expect, test } from 'vitest';
import { deskOf, ISSUE_CODE, REDEEM, SUSPEND } from '../../e2e/support/operations.ts';
import { inDays } from '../../e2e/support/rosters.ts';
import { startStage } from '../../e2e/support/stage.ts';
import { everythingStored } from '../../e2e/support/stored.ts';
import type { TokenScope } from './tables.ts';
import { createToken, revokeToken } from './tokens.ts';

const stage = await startStage();
afterAll(() => stage.close());
const security = await stage.operator('SECURITY');

const BLOCK =
  'mutation ($id: ID!, $key: String) { it: reportCompromise(accountId: $id, reason: THEFT, idempotencyKey: $key) { id } }';
const DEPART =
  'mutation ($id: ID!, $key: String) { it: notifyDeparture(accountId: $id, idempotencyKey: $key) { id } }';

async function caller(scopes: TokenScope[], unitCode?: string) {
  const { token, secret } = await createToken(stage.system, {
    name: 'SIEM',
    scopes,
    unitCode,
    lastDay: inDays(stage, 2),
  });
  /** The id of what was made, or the code of the refusal. */
  async function call(query: string, { id }: { id: string }, key?: string) {
    const { data, errors } = await stage
      .anonymous()
      .request(query, { id, key }, { authorization: `Bearer ${secret}` });
    return errors?.[0].extensions.code ?? data.it.id;
  }
  return { token, secret, call };
}

test('a token does only what its scope says, in its unit, and the trail names it', async () => {
  const { call, secret } = await caller(['BLOCK'], 'PR-SP');
  const [inside, outside] = [
    await stage.person({ kind: 'terceirizado' }),
    await stage.person({ unit: 'PR-RJ' }),
  ];
  for (const query of [DEPART, SUSPEND, ISSUE_CODE])
    expect(await call(query, inside)).toBe('FORBIDDEN');
  expect(await call(BLOCK, outside)).toBe('FORBIDDEN');
  await call(BLOCK, inside);
  await stage.settled();
  expect(await stage.admin.binds(inside.dn, inside.password)).toBe(false);
  const { auditEvents } = await security.api.send(
    '{ auditEvents(filter: { action: "hold.placed" }) { items { actorKind tokenName } } }',
  );
  expect(auditEvents.items).toEqual([{ actorKind: 'API_TOKEN', tokenName: 'SIEM' }]);
  expect(await everythingStored(stage)).not.toContain(secret.toLowerCase());
});

test('a retry that arrives after the recovery does not block again', async () => {
  const { call } = await caller(['BLOCK']);
  const person = await stage.person();
  const holdId = await call(BLOCK, person, 'chamado-1');
  await stage.settled();
  const code = await deskOf(security.api).issueCode(person);
  await stage.anonymous().send(REDEEM, { login: person.login, code, newPassword: 'vX7qLm2t' });
  expect(await call(BLOCK, person, 'chamado-1')).toBe(holdId);
  expect(await call(BLOCK, await stage.person(), 'chamado-1')).toBe('CONFLICT');
  await stage.settled();
  expect(await stage.admin.binds(person.dn, 'vX7qLm2t')).toBe(true);
  expect(await (await caller(['BLOCK'])).call(BLOCK, person, 'chamado-1')).not.toBe(holdId);
});

test('retries of a departure at the same instant make one notice', async () => {
  const { call } = await caller(['DEPARTURE']);
  const person = await stage.person({ kind: 'terceirizado' });
  const answers = await Promise.all([1, 2, 3, 4].map(() => call(DEPART, person, 'rh-7')));
  const notices = await stage.services.db.selectFrom('departures').select('id').execute();
  expect([...new Set(answers)]).toEqual(notices.map(({ id }) => id));
});

test('a revoked token and an expired one are nobody', async () => {
  const [revoked, expired, person] = [
    await caller(['BLOCK']),
    await caller(['BLOCK']),
    await stage.person(),
  ];
  await revokeToken(stage.system, revoked.token.id);
  expect(await revoked.call(BLOCK, person)).toBe('UNAUTHENTICATED');
  stage.clock.advance({ days: 3 });
  expect(await expired.call(BLOCK, person)).toBe('UNAUTHENTICATED');
});
