import { afterAll, expect, test } from 'vitest';
import { END_GRANT, systemScene } from '../../../e2e/support/catalogue.ts';
import { ANSWER, CANCEL, dayFromNow, READ, START } from '../../../e2e/support/reviews.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { actorFor } from '../../identity/roles/actor-for.ts';
import { nameSubstitute } from '../../identity/substitutions/name.ts';
import { createUnit } from '../../identity/units/manage.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import { notifyDeparture } from '../../workforce/departures/notify.ts';
import { ITEMS_PER_BATCH, settleReview } from './close.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const security = await testbed.operator('SECURITY');

const send = async (who: TestPerson, query: string, variables = {}) =>
  (await testbed.signedIn(who)).send(query, variables);
const refusal = async (who: TestPerson, query: string, variables = {}) =>
  (await testbed.signedIn(who)).refusal(query, variables);
const people = (count: number) =>
  Promise.all(Array.from({ length: count }, () => testbed.person()));
const daysUntil = (instant: string) =>
  Math.round((new Date(instant).getTime() - testbed.clock.now().getTime()) / 86_400_000);

async function campaign(input: object, by: TestPerson = security) {
  const { id, deadlineAt } = (await send(by, START, { lastDay: dayFromNow(testbed, 7), ...input }))
    .startReview;
  const read = (who: TestPerson = security) => send(who, READ, { id });
  const itemOf = async (person: TestPerson, who?: TestPerson) =>
    (await read(who)).reviewItems.items.find(
      (item: { grant: { person: TestPerson } }) => item.grant.person.id === person.id,
    );
  const naming = async (...whom: TestPerson[]) => ({
    id,
    itemIds: await Promise.all(whom.map(async (person) => (await itemOf(person)).id)),
  });
  return { id, deadlineAt, read, itemOf, naming };
}

test('a revocation reaches the directory, and the item shows when it has', async () => {
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const { system, owner, isMember } = await systemScene(testbed, { members: { READ: [ana, bia] } });
  const review = await campaign({ systemId: system.id });
  const revoke = { ...(await review.naming(ana)), decision: 'REVOKE' };
  expect(await refusal(owner, ANSWER, { ...revoke, note: ' ' })).toMatchObject({ field: 'note' });

  await testbed.workers.stop();
  await send(owner, ANSWER, revoke);
  expect((await review.itemOf(ana)).grant.pendingChange).not.toBeNull();
  await testbed.workers.start();
  await testbed.settled();
  expect(await review.itemOf(ana)).toMatchObject({
    state: 'REVOKED',
    decidedBy: { id: owner.id },
    grant: { endReason: 'REVIEW', pendingChange: null },
  });
  expect([await isMember(ana, 'READ'), await isMember(bia, 'READ')]).toEqual([false, true]);
  expect(testbed.mailTo(ana)).toMatchObject([{ subject: 'Acesso revogado em revisão' }]);

  await send(owner, ANSWER, await review.naming(bia));
  await testbed.settled();
  expect((await review.read()).review.state).toBe('FINISHED');
  const events = (await sealed(testbed.services.db))
    .selectFrom('auditEvents')
    .select('action')
    .where('recordId', '=', review.id);
  expect(await events.orderBy('id').execute()).toEqual([
    { action: 'review.started' },
    { action: 'review.finished' },
  ]);
});

test('keeping a legacy grant gives it an approver and an end, within its maximum and the engagement', async () => {
  const [usual, leaving] = [await testbed.person(), await testbed.person()];
  const [elevated, capped] = [await testbed.person(), await testbed.person()];
  const { system, owner, isMember } = await systemScene(testbed, {
    members: { READ: [usual, leaving], OPERATE: [elevated], ADMINISTER: [capped] },
    levels: {
      READ: { defaultHours: 60 * 24 },
      OPERATE: { defaultHours: 4 },
      ADMINISTER: { defaultHours: 4, maxHours: 48 },
    },
  });
  const notice = await notifyDeparture(testbed.system, {
    accountId: leaving.id,
    processNumber: '1.00.000.007128/2014-52',
    lastDay: dayFromNow(testbed, 10),
  });
  const review = await campaign({ systemId: system.id });
  expect(daysUntil((await review.itemOf(usual)).endIfKept)).toBe(60);
  await send(owner, ANSWER, await review.naming(usual, leaving, elevated, capped));

  const grantOf = async (person: TestPerson) => (await review.itemOf(person)).grant;
  const kept = await Promise.all([usual, elevated, capped].map(grantOf));
  expect(kept.map(({ endsAt }) => daysUntil(endsAt))).toEqual([60, 30, 2]);
  expect(await grantOf(leaving)).toMatchObject({
    endsAt: notice.effectiveAt.toISOString(),
    approvedBy: { id: owner.id },
    justification: 'Revisto',
  });
  testbed.clock.advance({ days: 2 });
  await testbed.settled();
  expect([await isMember(capped, 'ADMINISTER'), await isMember(usual, 'READ')]).toEqual([
    false,
    true,
  ]);
});

test('nobody reviews their own grant, nor a substitute their holder’s', async () => {
  const owner = await testbed.operator('OWNER');
  const substitute = await testbed.operator('AUDITOR');
  const ana = await testbed.person();
  const { system } = await systemScene(testbed, { owner, members: { READ: [owner, ana] } });
  const holder = { ...testbed.services, actor: await actorFor(testbed.services, owner.id, null) };
  await nameSubstitute(holder, {
    login: substitute.login,
    firstDay: dayFromNow(testbed, 0),
    lastDay: dayFromNow(testbed, 1),
  });
  const review = await campaign({ systemId: system.id }, owner);
  await testbed.settled();
  for (const reviewer of [owner, substitute, security]) {
    expect(testbed.mailTo(reviewer).find(({ text }) => text.includes(review.id))?.text).toContain(
      'resposta: 1.',
    );
  }
  for (const who of [owner, substitute]) {
    expect(await refusal(who, ANSWER, await review.naming(ana, owner))).toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await review.itemOf(owner, who)).toMatchObject({ state: 'PENDING', canDecide: false });
  }
  await send(substitute, ANSWER, await review.naming(ana));
  expect(await review.itemOf(ana)).toMatchObject({
    decidedBy: { id: substitute.id },
    onBehalfOf: { id: owner.id },
  });
  expect(await refusal(security, ANSWER, await review.naming(owner))).toBeNull();
});

test('two answers at once give one outcome, which counts in every campaign', async () => {
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const { system, owner, isMember } = await systemScene(testbed, { members: { READ: [ana, bia] } });
  const [one, other] = [
    await campaign({ systemId: system.id }),
    await campaign({ systemId: system.id }),
  ];
  const [inOne, inOther] = [await one.naming(ana), await other.naming(ana)];
  const [keep, revoke] = await Promise.all([
    refusal(owner, ANSWER, inOne),
    refusal(security, ANSWER, { ...inOther, decision: 'REVOKE' }),
  ]);
  expect([keep, revoke].filter(Boolean)).toMatchObject([{ code: 'CONFLICT' }]);
  await testbed.settled();
  for (const { itemOf } of [one, other])
    expect((await itemOf(ana)).state).toBe(keep ? 'REVOKED' : 'KEPT');
  expect(await isMember(ana, 'READ')).toBe(!keep);
  expect(await send(owner, ANSWER, await one.naming(ana, bia))).toEqual({
    decideReviewItems: { decided: 1, skipped: 1 },
  });
});

test('a unit’s campaign covers those under it, and an owner sees only their systems’ part', async () => {
  await createUnit(testbed.system, 'PRM-ILHEUS', {
    name: 'Ilhéus',
    timeZone: 'America/Bahia',
    parentCode: 'PR-BA',
  });
  const [ana, bia, outside] = [
    await testbed.person({ unit: 'PRM-ILHEUS', name: '=Ana Fórmula' }),
    await testbed.person({ unit: 'PR-BA' }),
    await testbed.person({ unit: 'PR-CE' }),
  ];
  const mine = await systemScene(testbed, { members: { READ: [ana, outside] } });
  const theirs = await systemScene(testbed, { members: { READ: [bia] } });
  const { owner } = mine;
  expect(await send(security, '{ reviewPreview(unitCode: "PR-BA") { grants legacy } }')).toEqual({
    reviewPreview: { grants: 2, legacy: 2 },
  });
  const review = await campaign({ unitCode: 'PR-BA' });
  const foreign = await campaign({ systemId: theirs.system.id });

  expect(await review.read(owner)).toMatchObject({
    review: { tally: [{ state: 'PENDING', count: 1 }] },
    reviewItems: { total: 1 },
  });
  expect((await send(owner, '{ reviews { items { id } } }')).reviews.items).toEqual([
    { id: review.id },
  ]);
  const { reviewReport } = await send(owner, `{ reviewReport(id: "${review.id}") { base64 } }`);
  const [, ...lines] = Buffer.from(reviewReport.base64, 'base64').toString().trim().split('\r\n');
  expect(lines).toEqual([
    `'=Ana Fórmula;${ana.login};PRM-ILHEUS;${mine.system.name} · Read;Legacy;;;To review;;;;;`,
  ]);

  const lastDay = dayFromNow(testbed, 1);
  const refusals = [
    await refusal(owner, READ, { id: foreign.id }),
    await refusal(owner, ANSWER, await review.naming(bia)),
    await refusal(owner, START, { unitCode: 'PR-BA', lastDay }),
    await refusal(owner, START, { systemId: theirs.system.id, lastDay }),
    await refusal(theirs.owner, CANCEL, { id: foreign.id }),
  ];
  expect(refusals.map(({ code }) => code)).toEqual(Array(5).fill('FORBIDDEN'));
});

test('a campaign needs something to cover and a deadline ahead', async () => {
  const lastDay = dayFromNow(testbed, 1);
  expect(await refusal(security, START, { lastDay })).toMatchObject({ field: 'systemId' });
  expect(await refusal(security, START, { lastDay, systemId: 'x' })).toMatchObject({
    field: 'systemId',
  });
  expect(await refusal(security, START, { lastDay, unitCode: 'PR-AC' })).toMatchObject({
    code: 'CONFLICT',
  });
  expect(
    await refusal(security, START, { lastDay: dayFromNow(testbed, -1), unitCode: 'PGR' }),
  ).toMatchObject({ field: 'lastDay' });
});

test('silence approves nothing, an ended grant shows as such, and a cancelled campaign revokes nothing', async () => {
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const { system, owner, isMember } = await systemScene(testbed, { members: { READ: [ana, bia] } });
  const review = await campaign({ systemId: system.id });
  const cancelled = await campaign({ systemId: system.id, unanswered: 'REVOKE' }, owner);
  await send(bia, END_GRANT, { id: (await review.itemOf(bia)).grant.id });
  expect(await review.itemOf(bia)).toMatchObject({ state: 'ENDED', canDecide: false });
  await send(owner, CANCEL, { id: cancelled.id });
  expect(await refusal(owner, ANSWER, await cancelled.naming(ana))).toMatchObject({
    code: 'CONFLICT',
  });

  testbed.clock.set(new Date(new Date(review.deadlineAt).getTime() - 3_600_000));
  await testbed.settled();
  const reminders = testbed.mailTo(owner).filter(({ subject }) => subject.startsWith('Lembrete'));
  expect(reminders).toMatchObject([{ text: expect.stringContaining(review.id) }]);
  expect((await review.itemOf(ana)).state).toBe('PENDING');

  testbed.clock.set(review.deadlineAt);
  await testbed.settled();
  expect(await review.itemOf(ana)).toMatchObject({
    state: 'KEPT_UNANSWERED',
    grant: { endsAt: null, approvedBy: null },
  });
  expect([(await cancelled.itemOf(ana)).state, (await cancelled.itemOf(bia)).state]).toEqual([
    'CANCELLED',
    'ENDED',
  ]);
  expect(await isMember(ana, 'READ')).toBe(true);
});

test('the deadline revokes a batch at a time, and carries on after a restart', async () => {
  const crowd = await people(Math.ceil((ITEMS_PER_BATCH + 1) / 3));
  const kept = await testbed.person();
  const { system, owner, groups, isMember } = await systemScene(testbed, {
    members: { READ: [kept, ...crowd], OPERATE: crowd, ADMINISTER: crowd },
  });
  const review = await campaign({ systemId: system.id, unanswered: 'REVOKE' });
  await send(owner, ANSWER, await review.naming(kept));
  await testbed.settled();

  await testbed.workers.stop();
  testbed.clock.set(review.deadlineAt);
  expect(await refusal(owner, ANSWER, await review.naming(...crowd.slice(0, 1)))).toMatchObject({
    code: 'CONFLICT',
  });
  await settleReview(asSystem(testbed.services), review.id);
  expect((await review.read()).review.tally).toContainEqual({
    state: 'REVOKED_UNANSWERED',
    count: ITEMS_PER_BATCH,
  });
  testbed.clock.advance({ minutes: 1 });
  await testbed.workers.start();
  await testbed.settled();

  expect((await review.read()).review.state).toBe('FINISHED');
  const members = await Promise.all(
    Object.values(groups).map(({ dn }) => testbed.admin.read(dn, 'member')),
  );
  expect(crowd.filter(({ dn }) => members.flat().includes(dn))).toEqual([]);
  expect(await isMember(kept, 'READ')).toBe(true);
});
