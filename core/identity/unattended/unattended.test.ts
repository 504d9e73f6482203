import { afterAll, expect, test } from 'vitest';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { clerkOf, contractorScene, PROCESS } from '../../../e2e/support/contractors.ts';
import { deskOf } from '../../../e2e/support/operations.ts';
import { dayFromNow, START } from '../../../e2e/support/reviews.ts';
import { startTestbed, type Operator } from '../../../e2e/support/testbed.ts';
import { resetSecondFactor } from '../../credentials/second-factor/reset.ts';
import { listOffenders } from '../../oversight/compliance/report.ts';
import { tellUnattended } from './tell.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const security = await testbed.operator('SECURITY');
const admin = await testbed.operator('ADMIN');
const desk = deskOf(security.api);

async function workOf({ api }: Operator, about: string): Promise<string[]> {
  const { items } = (
    await api.send('{ unattendedWork(perPage: 100) { items { label title role } } }')
  ).unattendedWork;
  return (items as Record<'label' | 'title' | 'role', string>[])
    .filter(({ title }) => title.includes(about))
    .map(({ label, role }) => `${label}: ${role}`);
}

async function timesTold(reader: Operator, about: string): Promise<number> {
  await testbed.settled();
  return testbed
    .mailTo(reader)
    .filter(({ subject, text }) => subject.includes('sem quem o decida') && text.includes(about))
    .length;
}

test('a request falls to security while its only owner is blocked, and not before or after', async () => {
  const scene = await systemScene(testbed);
  const [ana, bia] = [await testbed.person(), await testbed.person()];
  const [request, other] = [await scene.ask(ana, 'READ'), await scene.ask(bia, 'READ')];
  expect(await workOf(security, ana.name)).toEqual([]);
  await expect(scene.decide(request, {}, security)).rejects.toThrow('does not allow');

  await desk.suspend(scene.owner);
  await tellUnattended(testbed.system);
  await tellUnattended(testbed.system);
  expect(await timesTold(security, ana.name)).toBe(1);
  expect(await workOf(security, ana.name)).toEqual(['Access request: OWNER']);
  expect(await workOf(admin, ana.name)).toEqual([]);
  expect(await scene.decide(request, {}, security)).toMatchObject({ state: 'APPROVED' });
  await testbed.settled();
  expect(await scene.isMember(ana, 'READ')).toBe(true);

  await desk.release(scene.owner);
  await testbed.settled();
  expect(await workOf(security, bia.name)).toEqual([]);
  await expect(scene.decide(other, {}, security)).rejects.toThrow('does not allow');
});

test('nobody gives both approvals: the second falls to an admin, who names someone', async () => {
  const scene = await systemScene(testbed);
  const { owner } = scene;
  const request = await scene.ask(owner, 'ADMINISTER');
  expect(await timesTold(security, owner.name)).toBe(1);
  expect(await scene.decide(request, {}, security)).toMatchObject({ awaiting: ['OWNER'] });
  await expect(scene.decide(request, {}, security)).rejects.toThrow('someone else');
  await tellUnattended(testbed.system);
  expect(await timesTold(admin, owner.name)).toBe(1);
  expect(await workOf(admin, owner.name)).toEqual(['Access request: OWNER']);
  const second = await testbed.operator('SECURITY');
  expect(await scene.decide(request, {}, second)).toMatchObject({ state: 'APPROVED' });
});

test('reviews and findings fall to security when the only owner has no second factor', async () => {
  const scene = await systemScene(testbed, { members: { READ: [await testbed.person()] } });
  const { id: systemId, name } = scene.system;
  await security.api.send(START, { systemId, lastDay: dayFromNow(testbed, 9) });
  await testbed.admin.addValue(scene.groups.OPERATE.dn, 'member', (await testbed.person()).dn);
  await testbed.sync();
  await testbed.settled();
  expect(await workOf(security, name)).toEqual([]);
  await resetSecondFactor(testbed.system, scene.owner.id, 'Crachá');
  expect(await workOf(security, name)).toEqual(['Access review: OWNER', 'Drift findings: OWNER']);
});

test('a blocked helpdesk fails Art. 5, and its departures fall to security', async () => {
  const operator = await testbed.operator('HELPDESK', 'PR-AC');
  const leaver = await testbed.person({ unit: 'PR-AC' });
  await clerkOf(testbed, operator)('notifyDeparture', {
    accountId: leaver.id,
    processNumber: PROCESS,
  });
  const unserved = async () =>
    (await listOffenders(testbed.system, { filter: { checkId: 'helpdesk', unitCode: 'PR-AC' } }))
      .total;
  expect([await unserved(), await workOf(security, leaver.name)]).toEqual([0, []]);
  await desk.block(operator);
  await testbed.settled();
  expect(await unserved()).toBe(1);
  expect(await workOf(security, 'PR-AC')).toEqual(['Helpdesk with no operator: HELPDESK']);
  expect(await workOf(security, leaver.name)).toEqual(['Departure to confirm: HELPDESK']);
});

test('security answers a transfer to a unit with no clerk, and no other', async () => {
  const scene = await contractorScene(testbed);
  await testbed.operator('REGISTRAR', 'PR-RJ');
  const answer = clerkOf(testbed, security);
  async function transferTo(toUnitCode: string) {
    const person = await scene.contractor();
    const { id } = await scene.registrar('requestTransfer', { accountId: person.id, toUnitCode });
    return { id, person };
  }
  const [accepted, declined, attended] = [
    await transferTo('PR-RR'),
    await transferTo('PR-RR'),
    await transferTo('PR-RJ'),
  ];
  expect(await timesTold(security, accepted.person.name)).toBe(1);
  expect(await workOf(security, accepted.person.name)).toEqual(['Transfer: REGISTRAR']);
  await answer('acceptTransfer', { id: accepted.id });
  await testbed.settled();
  expect(await testbed.admin.read(accepted.person.dn, 'ou')).toEqual(['PR-RR']);
  expect(await answer('declineTransfer', { id: declined.id, note: 'Sem vaga' })).toEqual({
    state: 'DECLINED',
  });
  await expect(answer('acceptTransfer', { id: attended.id })).rejects.toThrow('does not allow');
});
