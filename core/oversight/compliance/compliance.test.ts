import { afterAll, describe, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { inDays } from '../../../e2e/support/rosters.ts';
import {
  DECIDE_RISK,
  DECLARE,
  SOUND_STATEMENT,
  technicalAccount,
} from '../../../e2e/support/technical.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { setEnforcement } from '../../credentials/password-age/enforcement.ts';
import { reportCompromise } from '../../enforcement/holds/compromise.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { countForCharts } from '../charts/counts.ts';
import { declareSystem } from '../declarations/declare.ts';
import { risksOf } from '../declarations/risks.ts';
import { ARTICLES } from './checks.ts';
import { measureCompliance } from './measure.ts';
import { complianceReport, listOffenders } from './report.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const security = await testbed.operator('SECURITY');

async function checks() {
  await measureCompliance(testbed.services);
  const { articles } = await complianceReport(testbed.system);
  return Object.fromEntries(
    articles.flatMap((each) => each.checks).map((check) => [check.id, check]),
  );
}
const stateOf = async (id: string) => (await checks())[id]?.state;
const offenders = async (checkId: string, unitCode?: string) =>
  (await listOffenders(testbed.system, { filter: { checkId, unitCode } })).items.map(
    ({ id }) => id,
  );

test('every article in force has a row, and conduct is never green', async () => {
  await testbed.sync();
  await testbed.settled();
  await security.api.send('mutation { measureCompliance }');
  await testbed.settled();
  const { articles } = (
    await security.api.send('{ compliance { articles { number state checks { id } } } }')
  ).compliance;
  expect(articles.map(({ number }: { number: number }) => number)).toEqual(
    Object.keys(ARTICLES).map(Number),
  );
  expect(articles).toHaveLength(16);
  for (const article of articles) expect(article.checks).not.toEqual([]);
  expect(articles).toEqual(
    expect.arrayContaining(
      [3, 12].map((number) => expect.objectContaining({ number, state: 'NOT_MEASURABLE' })),
    ),
  );
  expect(await stateOf('unapproved-access')).toBe('NOT_MEASURABLE');
});

test('Art. 2: two entries with one login are both listed', async () => {
  expect(await stateOf('individual-logins')).toBe('COMPLIES');
  const first = await testbed.person();
  const second = await testbed.person({
    login: first.login,
    dn: `cn=Outra,${testbed.ldap.settings.peopleDn}`,
    name: 'Outra',
  });
  expect(await stateOf('individual-logins')).toBe('FAILS');
  expect((await offenders('individual-logins')).sort()).toEqual([first.id, second.id].sort());
});

test('Art. 5: a unit with no helpdesk is listed until one covers it', async () => {
  await testbed.operator('HELPDESK', 'PR-AC');
  expect((await checks()).helpdesk?.offenders).toBe(33);
  expect(await offenders('helpdesk', 'PR-AC')).toEqual([]);
  await testbed.operator('HELPDESK');
  expect(await stateOf('helpdesk')).toBe('COMPLIES');
});

test('Art. 17, sole paragraph: contractors with no last day are counted by unit', async () => {
  const [inBahia] = await Promise.all(
    ['PR-BA', 'PR-CE', 'PR-CE'].map((unit) => testbed.person({ unit, kind: 'terceirizado' })),
  );
  expect((await checks())['outsiders-end']).toMatchObject({
    state: 'FAILS',
    offenders: 3,
    byUnit: [
      { unitCode: 'PR-CE', count: 2 },
      { unitCode: 'PR-BA', count: 1 },
    ],
  });
  expect(await offenders('outsiders-end', 'PR-BA')).toEqual([inBahia?.id]);
});

test('Art. 9 §1: an application account that nobody registered fails', async () => {
  await technicalAccount(testbed, security.id);
  expect(await stateOf('application-secrets')).toBe('COMPLIES');
  const stray = await testbed.person({ kind: 'aplicacao' });
  expect(await stateOf('application-secrets')).toBe('FAILS');
  expect(await offenders('application-secrets')).toEqual([stray.id]);
});

test('the home charts count only the caller’s scope', async () => {
  for (const unit of ['PR-AM', 'PR-RR'])
    await reportCompromise(testbed.system, (await testbed.person({ unit })).id, { reason: 'LOSS' });
  await testbed.settled();
  await countForCharts(testbed.system);
  async function totals({ api }: typeof security) {
    const { homeCharts } = await api.send('{ homeCharts { id bars { value } } }');
    const sum = (bars: { value: number }[]) => bars.reduce((total, { value }) => total + value, 0);
    return Object.fromEntries(homeCharts.map(({ id, bars }: never) => [id, sum(bars)]));
  }
  expect(await totals(security)).toMatchObject({ 'time-to-block': 2 });
  expect(await totals(await testbed.operator('HELPDESK', 'PR-AM'))).toMatchObject({
    'time-to-block': 1,
  });
  expect(await totals(await testbed.operator('OWNER'))).toEqual({ 'access-ending': 0 });
});

describe('a system’s declaration', () => {
  let scene: Awaited<ReturnType<typeof systemScene>>;
  const declare = async (statement: object, by = scene.owner) =>
    (await testbed.signedIn(by)).refusal(DECLARE, {
      systemId: scene.system.id,
      statement: { ...SOUND_STATEMENT, ...statement },
    });
  const risks = async () =>
    (await risksOf(testbed.services, [scene.system.id])).get(scene.system.id) ?? [];
  const decide = async (variables = {}, by = security) =>
    (await testbed.signedIn(by)).refusal(DECIDE_RISK, {
      id: (await risks())[0]?.id,
      reviewOn: inDays(testbed, 20),
      ...variables,
    });

  test('Art. 4: legacy access fails until it is reviewed', async () => {
    const person = await testbed.person();
    scene = await systemScene(testbed, { members: { READ: [person] } });
    expect(await stateOf('unreviewed-access')).toBe('FAILS');
    expect(await offenders('unreviewed-access')).toEqual([person.id]);
  });

  test('Art. 14: is at best declared only, and only its own owner makes it', async () => {
    expect(await stateOf('system-sign-in')).toBe('NOT_MEASURABLE');
    expect(await declare({}, await testbed.operator('OWNER'))).toMatchObject({ code: 'FORBIDDEN' });
    expect(await declare({ authentication: 'OWN' })).toMatchObject({ field: 'storage' });
    expect(await declare({})).toBeNull();
    expect(await stateOf('system-sign-in')).toBe('DECLARED_ONLY');
  });

  test.for([
    [{ individualLogins: false }, 'system-sign-in'],
    [{ delegation: false }, 'system-sign-in'],
    [{ storage: 'REVERSIBLE' }, 'system-hashes'],
    [{ storage: 'SHA256_OR_BETTER', salted: false }, 'system-hashes'],
    [{ encryptedTransport: false }, 'system-transport'],
  ] as const)('Arts. 14 and 15: %j fails', async ([statement, id]) => {
    await declare(statement);
    expect(await stateOf(id)).toBe('FAILS');
    expect(await offenders(id)).toEqual([scene.system.id]);
  });

  test('Art. 14, sole paragraph: MD5 fails until security accepts it, and again after the review date', async () => {
    await declare({ storage: 'MD5', salted: true });
    expect(await stateOf('system-hashes')).toBe('FAILS');
    expect(await decide({ reviewOn: inDays(testbed, -1) })).toMatchObject({ field: 'reviewOn' });
    await decide({ accept: false });
    expect(await stateOf('system-hashes')).toBe('FAILS');
    await decide();
    await declare({ storage: 'MD5', salted: true, secondFactor: false });
    expect(await stateOf('system-hashes')).toBe('DECLARED_ONLY');
    testbed.clock.advance({ days: 22 });
    expect(await risks()).toMatchObject([{ state: 'REVIEW_DUE' }]);
    expect((await checks())['system-hashes']).toMatchObject({
      state: 'FAILS',
      trend: [{ state: 'DECLARED_ONLY' }, { state: 'FAILS' }],
    });
  });

  test('Art. 9 §2: another length limit is a new analysis, which its declarer cannot decide', async () => {
    await declareSystem(testbed.system, scene.system.id, { ...SOUND_STATEMENT, maxLength: 12 });
    await decide();
    expect(await stateOf('legacy-limits')).toBe('DECLARED_ONLY');
    await declare({ maxLength: 8 });
    expect(await risks()).toMatchObject([{ state: 'OPEN', maxLength: 8 }]);
    await grantRole(testbed.system, { accountId: scene.owner.id, role: 'SECURITY' });
    expect(await decide({}, scene.owner)).toMatchObject({ code: 'FORBIDDEN' });
  });
});

test('Art. 8: expired passwords fail until their owners are notified, and an old measurement is not green', async () => {
  await testbed.workers.stop();
  testbed.clock.advance({ days: 80 });
  const { articles } = await complianceReport(testbed.system);
  expect(new Set(articles.map(({ state }) => state))).toEqual(new Set(['NOT_MEASURABLE']));
  expect(await offenders('admin-password-term')).toContain(security.id);
  expect(await offenders('password-term')).toEqual([]);
  await setEnforcement(testbed.system, true);
  expect(await stateOf('admin-password-term')).toBe('FAILS');
  await testbed.workers.start();
  await testbed.settled();
  expect(await stateOf('admin-password-term')).toBe('COMPLIES');
});
