import { afterAll, describe, expect, test } from 'vitest';
import { ASK, DECIDE, systemScene } from '../../../e2e/support/catalogue.ts';
import { contractorScene } from '../../../e2e/support/contractors.ts';
import { deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { grantRole } from '../../identity/roles/manage.ts';
import { after } from '../../platform/common/clock.ts';
import { saveSystem } from '../catalogue/save.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { clock } = testbed;
const contractors = await contractorScene(testbed);
const { helpdesk } = contractors.people;
const security = await testbed.operator('SECURITY');
const scene = await systemScene(testbed, { levels: { READ: { maxHours: 30 * 24 } } });
const { owner, ask, decide, isMember } = scene;

const send = async (who: TestPerson, query: string, variables = {}) =>
  (await testbed.signedIn(who)).send(query, variables);
const desk = async () => deskOf(await testbed.signedIn(security));
const read = async ({ id }: { id: string }, fields: string, who: TestPerson = owner) =>
  (await send(who, `{ accessRequest(id: "${id}") { ${fields} } }`)).accessRequest;
const askFor = async (by: TestPerson, { id: accountId }: TestPerson, entitlementId: string) =>
  (await send(by, ASK, { accountId, entitlementId })).requestAccess;
const inDays = (days: number) => after(clock.now(), { days }).toISOString();
const daysOf = ({ startsAt, endsAt }: { startsAt: string; endsAt: string }) =>
  (Date.parse(endsAt) - Date.parse(startsAt)) / 86_400_000;

async function subjects(reader: TestPerson, { name }: TestPerson) {
  await testbed.settled();
  const all = testbed.mailTo(reader).map(({ subject }) => subject);
  return all.filter((subject) => subject.includes(name));
}

describe('a request', () => {
  test('gives nothing until the owner approves, and then the default term', async () => {
    const ana = await testbed.person();
    const request = await ask(ana, 'OPERATE');
    expect(await subjects(owner, ana)).toEqual([expect.stringContaining('Pedido de acesso')]);
    expect(await isMember(ana, 'OPERATE')).toBe(false);
    await expect(ask(ana, 'OPERATE')).rejects.toThrow('already awaits');

    expect(daysOf((await decide(request)).grant)).toBe(30);
    expect(await subjects(ana, ana)).toEqual([expect.stringContaining('foi aprovado')]);
    expect(await isMember(ana, 'OPERATE')).toBe(true);
    expect(await (await desk()).actions(ana)).toEqual(
      expect.arrayContaining(['request.created', 'request.approved', 'grant.created']),
    );
  });

  test('for someone else can be cancelled by either, and then not decided', async () => {
    const ana = await testbed.person();
    for (const who of [ana, helpdesk]) {
      const request = await askFor(helpdesk, ana, scene.entitlements.READ.id);
      await send(who, `mutation { cancelAccessRequest(id: "${request.id}") { id } }`);
      await expect(decide(request)).rejects.toThrow('was cancelled');
    }
  });

  test.for([
    [{ hours: 0 }, 'must end after it starts'],
    [{ hours: 30 * 24 + 1 }, 'at most 30 days'],
    [{ endsAt: inDays(-1) }, 'must end after it starts'],
    [{ endsAt: inDays(1), hours: 1 }, 'not both'],
    [{ startsAt: inDays(400) }, 'within a year'],
  ] as const)('with a bad term is refused (%#)', async ([wish, why]) => {
    await expect(ask(owner, 'READ', wish)).rejects.toThrow(why);
  });

  test('is refused with the reason to the ineligible, and checked again at approval', async () => {
    const terms = { owner, eligibleUnitCodes: ['PR-SP'] };
    const local = await systemScene(testbed, { ...terms, eligibleKinds: ['STAFF'] });
    const intern = await testbed.person({ kind: 'estagiario' });
    await expect(local.ask(intern, 'READ')).rejects.toThrow('this kind of account');
    await expect(local.ask(await testbed.person({ unit: 'PR-RJ' }), 'READ')).rejects.toThrow(
      'PR-SP',
    );

    const ana = await testbed.person();
    const request = await local.ask(ana, 'READ');
    await testbed.admin.replace(ana.dn, 'ou', 'PR-RJ');
    await testbed.sync();
    await expect(decide(request)).rejects.toThrow('only in these units');
    expect(await local.isMember(ana, 'READ')).toBe(false);
  });

  test('is neither made nor approved under a hold', async () => {
    const ana = await testbed.person();
    const request = await ask(ana, 'READ');
    await (await desk()).suspend(ana);
    await expect(askFor(helpdesk, ana, scene.entitlements.OPERATE.id)).rejects.toThrow('blocked');
    await expect(decide(request)).rejects.toThrow('blocked');
    await (await desk()).release(ana);
    await testbed.settled();
    expect(await decide(request)).toMatchObject({ state: 'APPROVED' });
  });

  test('never outlasts the engagement', async () => {
    const person = await contractors.engaged(await contractors.contract(), contractors.day(5));
    const { engagement } = await contractors.account(person);
    await expect(ask(person, 'READ', { startsAt: inDays(9) })).rejects.toThrow('before it starts');
    expect((await decide(await ask(person, 'READ'))).grant.endsAt).toBe(engagement.endsAt);
  });
});

describe('a decision', () => {
  test('is made knowing what the person has, and how common it is in their unit', async () => {
    const [ana, bia] = [
      await testbed.person({ unit: 'PR-AP' }),
      await testbed.person({ unit: 'PR-AP' }),
    ];
    await scene.grant(ana, 'READ');
    await scene.grant(bia, 'OPERATE');
    const fields = 'alreadyHas { level } prevalence { holders people }';
    expect(await read(await ask(ana, 'OPERATE'), fields)).toEqual({
      alreadyHas: [{ level: 'READ' }],
      prevalence: { holders: 1, people: 2 },
    });
  });

  test('may lower the level, within that level’s maximum, and never raise it', async () => {
    const ana = await testbed.person();
    const request = await ask(ana, 'OPERATE', { hours: 90 * 24 });
    await expect(decide(request, { level: 'ADMINISTER' })).rejects.toThrow('a lower one');
    expect(daysOf((await decide(request, { level: 'READ' })).grant)).toBe(30);
    await testbed.settled();
    expect([await isMember(ana, 'READ'), await isMember(ana, 'OPERATE')]).toEqual([true, false]);
  });

  test('may shorten the term, and never lengthen it', async () => {
    const request = await ask(await testbed.person(), 'OPERATE');
    await expect(decide(request, { endsAt: inDays(31) })).rejects.toThrow('only be shortened');
    const endsAt = inDays(2);
    expect((await decide(request, { endsAt })).grant).toMatchObject({ endsAt });
  });

  test('to refuse needs a reason, which both parties get', async () => {
    const ana = await testbed.person();
    const request = await askFor(helpdesk, ana, scene.entitlements.READ.id);
    await expect(decide(request, { approve: false })).rejects.toThrow('blank');
    await decide(request, { approve: false, note: 'Fora da função' });
    expect(await subjects(helpdesk, ana)).toEqual([expect.stringContaining('foi recusado')]);
    expect(testbed.mailTo(ana)).toMatchObject([
      { text: expect.stringContaining('Fora da função') },
    ]);
    expect(await isMember(ana, 'READ')).toBe(false);
  });

  test.for([
    ['the owner', owner, security],
    ['security', security, owner],
  ] as const)('on administrator-level access takes both, %s first', async ([, first, second]) => {
    const ana = await testbed.person();
    const isPrivileged = async () =>
      (await send(security, `{ account(id: "${ana.id}") { privileged } }`)).account.privileged;
    const request = await ask(ana, 'ADMINISTER');
    expect(await subjects(security, ana)).toHaveLength(1);
    expect(await decide(request, {}, first)).toMatchObject({ state: 'PENDING', grant: null });
    await expect(decide(request, {}, first)).rejects.toThrow('someone else’s');
    expect([await isMember(ana, 'ADMINISTER'), await isPrivileged()]).toEqual([false, false]);
    await decide(request, {}, second);
    await testbed.settled();
    expect([await isMember(ana, 'ADMINISTER'), await isPrivileged()]).toEqual([true, true]);
  });

  test('that awaits security stays theirs if the level stops being privileged', async () => {
    const strict = await systemScene(testbed, { owner, privileged: true });
    const request = await decide(await strict.ask(await testbed.person(), 'READ'));
    const entitlements = strict.input.entitlements.map((it) => ({ ...it, privileged: false }));
    await saveSystem(testbed.system, strict.system.id, { ...strict.input, entitlements });
    expect(await decide(request, {}, security)).toMatchObject({ state: 'APPROVED' });
  });

  test('is never the requester’s, the beneficiary’s or one person’s twice, and the inbox agrees', async () => {
    const mighty = await testbed.operator('OWNER');
    for (const role of ['SECURITY', 'HELPDESK'] as const) {
      await grantRole(testbed.system, { accountId: mighty.id, role });
    }
    const theirs = await systemScene(testbed, { owner: mighty });
    const ana = await testbed.person();
    const forSelf = await theirs.ask(mighty, 'ADMINISTER');
    const forAna = await askFor(mighty, ana, theirs.entitlements.READ.id);
    const halfDone = await theirs.decide(await theirs.ask(ana, 'ADMINISTER'));
    const open = await theirs.ask(ana, 'OPERATE');
    await expect(theirs.decide(forSelf)).rejects.toThrow('do not decide');
    await expect(theirs.decide(forAna)).rejects.toThrow('do not decide');
    await expect(theirs.decide(halfDone)).rejects.toThrow('someone else’s');

    for (const [who, expected] of [
      [mighty, [open]],
      // The only owner asked for `forAna`, so the owner’s part falls to security.
      [security, [halfDone, forAna, forSelf]],
      [owner, []],
      [ana, []],
    ] as const) {
      const { all, inbox } = await send(
        who,
        `query ($id: ID) {
          all: accessRequests(filter: { systemId: $id }) { items { id canDecide } }
          inbox: accessRequests(filter: { systemId: $id, awaitingMe: true }) { items { id canDecide } }
        }`,
        { id: theirs.system.id },
      );
      expect(inbox.items).toEqual(expected.map(({ id }) => ({ id, canDecide: true })));
      expect(all.items.filter((it: { canDecide: boolean }) => it.canDecide)).toEqual(inbox.items);
    }
  });

  test('by two people at once has one outcome', async () => {
    const other = await testbed.operator('OWNER');
    const ownerIds = [owner.id, other.id];
    await saveSystem(testbed.system, scene.system.id, { ...scene.input, ownerIds });
    const ana = await testbed.person();
    const { id } = await ask(ana, 'READ');
    const [yes, no] = await Promise.all([
      owner.api.refusal(DECIDE, { id }),
      other.api.refusal(DECIDE, { id, approve: false, note: 'Não' }),
    ]);
    expect([yes, no].filter(Boolean)).toMatchObject([{ code: 'CONFLICT' }]);
    expect((await read({ id }, 'decisions { approved }')).decisions).toEqual([{ approved: !yes }]);
    await testbed.settled();
    expect(await isMember(ana, 'READ')).toBe(!yes);
  });

  test('shows an owner their own systems, and no account', async () => {
    const ana = await testbed.person();
    await scene.grant(ana, 'READ');
    const theirs = await systemScene(testbed);
    await theirs.grant(ana, 'READ');
    const list = '{ items { person { id } account { id } } }';
    const only = { items: [{ person: { id: ana.id }, account: null }] };
    const query = `{ grants ${list} accessRequests ${list} systems(filter: { owned: true }) { total } }`;
    expect(await send(theirs.owner, query)).toEqual({
      grants: only,
      accessRequests: only,
      systems: { total: 1 },
    });
    await expect(send(theirs.owner, `{ account(id: "${ana.id}") { id } }`)).rejects.toThrow(
      'FORBIDDEN',
    );
  });
});

describe('an unanswered request', () => {
  test('is chased with whoever has yet to decide, and then lapses', async () => {
    const ana = await testbed.person();
    const request = await decide(await ask(ana, 'ADMINISTER'));
    await testbed.settled();
    clock.advance({ days: 4 });
    expect(await subjects(security, ana)).toContainEqual(expect.stringMatching(/^Lembrete/));
    expect(await subjects(owner, ana)).toHaveLength(1);
    clock.advance({ days: 10 });
    expect(await subjects(ana, ana)).toEqual([expect.stringContaining('caducou')]);
    await expect(decide(request, {}, security)).rejects.toThrow('has lapsed');
  });

  test('lapses at the end that its first approver set', async () => {
    const endsAt = inDays(1);
    const request = await decide(await ask(await testbed.person(), 'ADMINISTER'), { endsAt });
    clock.set(endsAt);
    await testbed.settled();
    expect(await read(request, 'state')).toEqual({ state: 'LAPSED' });
  });
});
