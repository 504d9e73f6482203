import { afterAll, expect, test } from 'vitest';
import { DECIDE, systemScene } from '../../../e2e/support/catalogue.ts';
import { ISSUE_CODE, SUSPEND } from '../../../e2e/support/operations.ts';
import { CONFIRM, csvOf, inDays, PREVIEW, staffedContract } from '../../../e2e/support/rosters.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { END, NAME, standIn } from '../../../e2e/support/substitutions.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { placeHolds } from '../../enforcement/holds/place.ts';
import {
  releaseSuspension,
  suspendAccount,
  suspendRule,
} from '../../enforcement/holds/suspension.ts';
import { commit } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { endOfDay } from '../../platform/common/days.ts';
import { notifyDeparture } from '../../workforce/departures/notify.ts';
import { requireAccount } from '../accounts/account.ts';
import { authorizeAccounts } from '../accounts/rule.ts';
import { actorFor } from '../roles/actor-for.ts';
import { rolesOf } from '../roles/assignments.ts';
import { holdersOf } from '../roles/holders.ts';
import { grantRole, revokeRole } from '../roles/manage.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const { system, services, clock } = testbed;

const GRANT = 'mutation ($id: ID!, $role: Role!) { grantRole(accountId: $id, role: $role) { id } }';
const VIEWER = '{ viewer { mustEnrolSecondFactor roles { role unitCode onBehalfOf { id } } } }';
const FORBIDDEN = { code: 'FORBIDDEN' };

const viewerOf = async (who: TestPerson, secondFactor = true) =>
  (await (await testbed.signedIn(who, secondFactor)).send(VIEWER)).viewer;
const rolesNow = async ({ id }: TestPerson) => (await actorFor(services, id, null)).roles;
const roleIdsOf = async ({ id }: TestPerson) =>
  idsOf((await rolesOf(services, [id])).get(id) ?? []);
const subjectsTo = (who: TestPerson) => testbed.mailTo(who).map(({ subject }) => subject);

async function trailOf({ id }: TestPerson, action: string) {
  return (await sealed(services.db))
    .selectFrom('auditEvents')
    .select(['subjectId', 'onBehalfOfId'])
    .where((eb) => eb.and({ actorId: id, action }))
    .orderBy('id')
    .execute();
}

async function recordedEnds({ id }: { id: string }) {
  clock.advance({ seconds: 15 });
  await testbed.settled();
  const events = await (
    await sealed(services.db)
  )
    .selectFrom('auditEvents')
    .select('particulars')
    .where((eb) => eb.and({ recordId: id, action: 'substitution.ended' }))
    .execute();
  return events.map(({ particulars }) => JSON.parse(particulars ?? '').detail.reason);
}

test('a substitute has the chosen roles and their mail for the holder’s calendar days, and no longer', async () => {
  const [holder, substitute] = [
    await testbed.operator('HELPDESK', 'PR-AM'),
    await testbed.person(),
  ];
  const roleIds = await roleIdsOf(holder);
  await grantRole(system, { accountId: holder.id, role: 'AUDITOR' });
  const days = { firstDay: inDays(testbed, 2), lastDay: inDays(testbed, 3) };
  const startsAt = endOfDay(inDays(testbed, 1), 'America/Manaus').getTime();
  const endsAt = endOfDay(days.lastDay, 'America/Manaus').getTime();
  const named = await standIn(testbed, holder, substitute, { roleIds, ...days });
  const isMailed = async () =>
    idsOf(await holdersOf(services, 'HELPDESK', 'PR-AM')).includes(substitute.id);

  expect(await viewerOf(substitute, false)).toEqual({ mustEnrolSecondFactor: true, roles: [] });
  expect((await requireAccount(services, substitute.id)).privileged).toBe(true);
  clock.set(new Date(startsAt - 600_000));
  expect([await rolesNow(substitute), await isMailed()]).toEqual([[], false]);
  for (const instant of [startsAt, endsAt - 600_000]) {
    clock.set(new Date(instant));
    expect((await viewerOf(substitute)).roles).toEqual([
      { role: 'HELPDESK', unitCode: 'PR-AM', onBehalfOf: { id: holder.id } },
    ]);
    expect((await viewerOf(substitute, false)).roles).toEqual([]);
    expect(await isMailed()).toBe(true);
  }
  clock.set(new Date(endsAt));
  expect([await rolesNow(substitute), await isMailed()]).toEqual([[], false]);
  expect(await recordedEnds(named)).toEqual(['PERIOD_OVER']);
  expect((await requireAccount(services, substitute.id)).privileged).toBe(false);
  for (const who of [holder, substitute]) {
    await expect.poll(() => subjectsTo(who).filter((it) => /substitu/.test(it))).toHaveLength(2);
  }
});

async function suspendAndRelease({ id }: TestPerson) {
  await suspendAccount(system, id, 'Apuração');
  await releaseSuspension(system, id, null);
}
const leave = ({ id }: TestPerson) =>
  notifyDeparture(system, { accountId: id, processNumber: '1.00.000.007128/2014-52' });
async function loseAndRegain(holder: TestPerson) {
  for (const id of await roleIdsOf(holder)) await revokeRole(system, id);
  await grantRole(system, { accountId: holder.id, role: 'AUDITOR' });
}
const quit = async (who: TestPerson, id: string) => (await testbed.signedIn(who)).send(END, { id });

test.for([
  ['HOLDER_BARRED', 'holder', suspendAndRelease],
  ['SUBSTITUTE_BARRED', 'substitute', suspendAndRelease],
  ['HOLDER_LEFT', 'holder', leave],
  ['SUBSTITUTE_LEFT', 'substitute', leave],
  ['ROLE_LOST', 'holder', loseAndRegain],
  ['ENDED_EARLY', 'holder', quit],
  ['ENDED_EARLY', 'substitute', quit],
] as const)(
  'it ends at once, for good and on the trail: %s, by the %s',
  async ([reason, party, act]) => {
    const people = {
      holder: await testbed.operator('AUDITOR'),
      substitute: await testbed.person(),
    };
    const named = await standIn(testbed, people.holder, people.substitute);
    expect(await rolesNow(people.substitute)).toHaveLength(1);
    await act(people[party], named.id);
    expect(await rolesNow(people.substitute)).toEqual([]);
    expect(await recordedEnds(named)).toEqual([reason]);
  },
);

test('a bad naming is refused with its cause, and a role has one substitute at a time', async () => {
  const [holder, first, barred] = [
    await testbed.operator('AUDITOR'),
    await testbed.person(),
    await testbed.person(),
  ];
  await suspendAccount(system, barred.id, 'Apuração');
  const good = { login: first.login, firstDay: inDays(testbed, 0), lastDay: inDays(testbed, 89) };
  for (const bad of [
    { login: holder.login },
    { login: barred.login },
    { login: `${first.login.slice(0, -1)}*` },
    { firstDay: inDays(testbed, -1) },
    { lastDay: inDays(testbed, -1) },
    { lastDay: inDays(testbed, 90) },
    { roleIds: [] },
  ]) {
    expect(await holder.api.refusal(NAME, { ...good, ...bad })).toMatchObject({
      field: Object.keys(bad)[0],
    });
  }
  const both = await Promise.all([good, good].map((terms) => holder.api.refusal(NAME, terms)));
  expect(both.map((refusal) => refusal?.code).toSorted()).toEqual(['CONFLICT', undefined]);
});

test('a substitute admin passes nothing on, and gives nothing to themselves or the holder', async () => {
  const [holder, substitute, third] = [
    await testbed.operator('ADMIN'),
    await testbed.person(),
    await testbed.person(),
  ];
  await standIn(testbed, holder, substitute);
  const api = await testbed.signedIn(substitute);
  const onward = { login: third.login, firstDay: inDays(testbed, 0), lastDay: inDays(testbed, 1) };
  const attempts = [
    [NAME, onward],
    [NAME, { ...onward, roleIds: await roleIdsOf(holder) }],
    [GRANT, { id: third.id, role: 'ADMIN' }],
    [GRANT, { id: substitute.id, role: 'AUDITOR' }],
    [GRANT, { id: holder.id, role: 'AUDITOR' }],
    [SUSPEND, { id: third.id }],
  ] as const;
  for (const [query, variables] of attempts)
    expect(await api.refusal(query, variables)).toMatchObject(FORBIDDEN);
  expect(await trailOf(substitute, 'access.denied')).toMatchObject(
    attempts.map(() => ({ onBehalfOfId: holder.id })),
  );

  await api.send(GRANT, { id: third.id, role: 'AUDITOR' });
  expect(await trailOf(substitute, 'role.granted')).toEqual([
    { subjectId: third.id, onBehalfOfId: holder.id },
  ]);
});

test('own and borrowed roles do not add up to recovering the holder’s account', async () => {
  const [holder, substitute] = [
    await testbed.operator('SECURITY'),
    await testbed.operator('HELPDESK'),
  ];
  await standIn(testbed, holder, substitute);
  expect(await substitute.api.refusal(ISSUE_CODE, { id: holder.id })).toMatchObject(FORBIDDEN);
  expect(
    await substitute.api.refusal(ISSUE_CODE, { id: (await testbed.operator('AUDITOR')).id }),
  ).toBeNull();
});

test('one action over several units names the holder only where their role was used', async () => {
  const [holder, substitute] = [
    await testbed.operator('HELPDESK', 'PR-RJ'),
    await testbed.operator('HELPDESK', 'PR-SP'),
  ];
  await standIn(testbed, holder, substitute);
  const [mine, theirs] = [
    await testbed.person({ unit: 'PR-SP' }),
    await testbed.person({ unit: 'PR-RJ' }),
  ];
  const context = { ...services, actor: await actorFor(services, substitute.id, null) };
  const { permit, accounts } = await authorizeAccounts(context, suspendRule, [mine.id, theirs.id]);
  await commit(permit, (change) =>
    placeHolds(change, accounts, { kind: 'SUSPENSION', reason: null, note: null }),
  );
  expect(await trailOf(substitute, 'hold.placed')).toEqual([
    { subjectId: mine.id, onBehalfOfId: null },
    { subjectId: theirs.id, onBehalfOfId: holder.id },
  ]);
});

test('an owner’s substitute is asked and decides, but never their own request or the owner’s', async () => {
  const scene = await systemScene(testbed);
  const [substitute, asker] = [await testbed.person(), await testbed.person()];
  await standIn(testbed, scene.owner, substitute);
  const api = await testbed.signedIn(substitute);
  for (const party of [substitute, scene.owner]) {
    const { id } = await scene.ask(party, 'READ');
    expect(await api.refusal(DECIDE, { id })).toMatchObject(FORBIDDEN);
  }
  await scene.decide(await scene.ask(asker, 'READ'), {}, substitute);
  await testbed.settled();
  expect(await scene.isMember(asker, 'READ')).toBe(true);
  await expect
    .poll(() => subjectsTo(substitute).filter((it) => it.startsWith('Pedido')))
    .toHaveLength(1);
});

test('a roster that a substitute confirms names both, row by row', async () => {
  const [holder, substitute] = [
    await testbed.operator('REGISTRAR', 'PR-SP'),
    await testbed.person(),
  ];
  await standIn(testbed, holder, substitute);
  const api = await testbed.signedIn(substitute);
  const { contract, staff } = await staffedContract(testbed, ['Ana Lima']);
  const upload = {
    contractId: contract.id,
    purpose: 'DEPARTURES',
    base64: csvOf(staff).toString('base64'),
  };
  const { id, fingerprint } = (await api.send(PREVIEW, upload)).previewRoster;
  await api.send(CONFIRM, { id, fingerprint });
  await testbed.settled();
  const { roster } = await api.send(
    `{ roster(id: "${id}") { confirmedBy { id } confirmedOnBehalfOf { id } } }`,
  );
  expect(roster).toEqual({
    confirmedBy: { id: substitute.id },
    confirmedOnBehalfOf: { id: holder.id },
  });
  expect(await trailOf(substitute, 'hold.placed')).toEqual([
    { subjectId: staff[0].id, onBehalfOfId: holder.id },
  ]);
});
