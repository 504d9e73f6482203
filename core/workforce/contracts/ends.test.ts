import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { clerkOf, contractorScene } from '../../../e2e/support/contractors.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { redeemRecoveryCode } from '../../credentials/recovery/redeem.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { addDays, formatDay } from '../../platform/common/days.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const scene = await contractorScene(testbed);
const {
  registrar,
  helpdesk,
  people,
  day,
  terms,
  contract,
  engaged,
  account,
  binds,
  expiry,
  notice,
} = scene;
const midnightAfter = (days: number) => `${day(days + 1)}T03:00:00.000Z`;

interface End {
  lastDay: string;
  at: string;
  reason: string;
}
interface Move {
  person: { id: string };
  from: End | null;
  to: End | null;
}
type Operation = Parameters<typeof registrar>[0];

/** Previews an operation and confirms it, as a dialog does. */
async function confirm(name: Operation, input: object, clerk = registrar) {
  const preview = await clerk('endMoves', { of: { [name]: input } });
  const result = await clerk(name, { ...input, note: 'Conferido', moves: preview.version });
  return { moved: preview.moved as Move[], kept: preview.kept as Move[], result };
}

const days = (moves: Move[]) =>
  Object.fromEntries(
    moves.map(({ person, from, to }) => [person.id, [from?.lastDay, to?.lastDay, to?.reason]]),
  );

async function receipt({ id }: { id: string }) {
  const session = await testbed.signedIn(people.helpdesk);
  const { departure } = await session.send(
    `query ($id: ID!) { departure(id: $id) { lastDay noticedDay effectiveAt
    end { reason } note amendmentNote notifiedBy { id } amendedBy { id } } }`,
    { id },
  );
  return departure;
}

describe('a person’s own last day', () => {
  test('goes with them to a new supplier', async () => {
    const old = await contract();
    const [own, other] = [await engaged(old, day(40)), await engaged(old)];
    const input = terms({ startsOn: day(1), endsOn: day(700) });
    const { moved, kept } = await confirm('changeSupplier', {
      id: old.id,
      input,
      carryOver: [own.id, other.id],
    });
    expect(days(moved)).toEqual({ [other.id]: [day(100), day(700), 'CONTRACT'] });
    expect(days(kept)).toEqual({ [own.id]: [day(40), day(40), 'OWN_DAY'] });
    expect([await expiry(own), await expiry(other), await binds(own)]).toEqual([
      midnightAfter(40),
      midnightAfter(700),
      true,
    ]);
  });

  test('outlives a contract that is cut short and extended again', async () => {
    const { id } = await contract();
    const person = await engaged({ id }, day(45));
    await confirm('endContract', { id, lastDay: day(30) });
    expect(await expiry(person)).toBe(midnightAfter(30));
    const { moved } = await confirm('amendContract', { id, endsOn: day(180) });
    expect(days(moved)).toEqual({ [person.id]: [day(30), day(45), 'OWN_DAY'] });
    expect(await expiry(person)).toBe(midnightAfter(45));
  });

  test('is the one typed in a reversal after the contract has ended', async () => {
    const { id } = await contract();
    const person = await engaged({ id });
    await confirm('endContract', { id });
    await testbed.settled();
    const { departure } = await account(person);
    await expect(confirm('reverseDeparture', { id: departure.id }, helpdesk)).rejects.toThrow(
      'contract has ended',
    );
    const { moved } = await confirm(
      'reverseDeparture',
      { id: departure.id, lastDay: day(12) },
      helpdesk,
    );
    expect(moved).toMatchObject([{ from: { reason: 'DEPARTED' }, to: { lastDay: day(12) } }]);
    expect(await expiry(person)).toBe(midnightAfter(12));
  });

  test('stays, and is shown, when a transfer is accepted with no date', async () => {
    const receiver = clerkOf(testbed, await testbed.operator('REGISTRAR', 'PR-RJ'));
    const theirs = await receiver('createContract', {
      input: terms({ unitCode: 'PR-RJ', endsOn: day(400) }),
    });
    const person = await engaged(await contract(), day(25));
    const { id } = await registrar('requestTransfer', {
      accountId: person.id,
      toUnitCode: 'PR-RJ',
    });
    const { kept } = await confirm(
      'acceptTransfer',
      { id, contractId: theirs.id, lastDay: null },
      receiver,
    );
    expect(days(kept)).toEqual({ [person.id]: [day(25), day(25), 'OWN_DAY'] });
    expect([await expiry(person), await testbed.admin.read(person.dn, 'ou')]).toEqual([
      midnightAfter(25),
      ['PR-RJ'],
    ]);
  });
});

describe('a notice', () => {
  test('promises no more than the contract gives, and keeps its own day', async () => {
    const { id } = await contract();
    const person = await engaged({ id });
    const given = await notice(person, day(70));
    await confirm('endContract', { id, lastDay: day(30) });
    expect(await receipt(given)).toMatchObject({
      lastDay: day(30),
      effectiveAt: await expiry(person),
      noticedDay: day(70),
      end: { reason: 'CONTRACT' },
    });
    await confirm('amendContract', { id, endsOn: day(90) });
    expect([(await receipt(given)).lastDay, await expiry(person)]).toEqual([
      day(70),
      midnightAfter(70),
    ]);
  });

  test.for([
    ['changed', 15],
    ['repeated', 20],
  ] as const)('%s by someone else is shown first, and names both', async ([, to]) => {
    const person = await engaged(await contract());
    const accountId = person.id;
    const given = await registrar('notifyDeparture', {
      accountId,
      lastDay: day(20),
      note: 'Pediu demissão',
    });
    const session = await testbed.signedIn(people.helpdesk);
    const { departurePreview } = await session.send(
      'query ($accountId: ID!) { departurePreview(accountId: $accountId) { present { id } } }',
      { accountId },
    );
    expect(departurePreview.present).toEqual({ id: given.id });
    await confirm('notifyDeparture', { accountId, lastDay: day(to) }, helpdesk);
    expect(await receipt(given)).toMatchObject({
      notifiedBy: { id: people.registrar.id },
      note: 'Pediu demissão',
      amendedBy: { id: people.helpdesk.id },
      amendmentNote: 'Conferido',
    });
    expect(await expiry(person)).toBe(midnightAfter(to));
  });

  test('withdrawn, is reported to helpdesk with the end that remains', async () => {
    const person = await engaged(await contract(), day(50));
    await confirm('withdrawDeparture', { id: (await notice(person, day(5))).id });
    expect(await expiry(person)).toBe(midnightAfter(50));
    const mails = testbed
      .mailTo(people.helpdesk)
      .filter(({ subject }) => subject?.includes('retirada'));
    expect(mails).toHaveLength(1);
    expect(mails[0]?.text).toContain(`${formatDay(day(50))} (último dia da pessoa)`);
  });
});

test('a preview changes nothing, and one that is out of date is refused', async () => {
  const { id } = await contract();
  const person = await engaged({ id });
  const serialOf = async () =>
    Number((await notice(await scene.contractor(), day(9))).protocol.slice(5));
  const serial = await serialOf();
  const { version } = await registrar('endMoves', { of: { endContract: { id } } });
  expect([await serialOf(), await expiry(person), await binds(person)]).toEqual([
    serial + 1,
    midnightAfter(100),
    true,
  ]);
  await engaged({ id });
  await expect(registrar('endContract', { id, moves: version })).rejects.toThrow(
    'since the preview',
  );
  await expect(registrar('endMoves', { of: {} })).rejects.toThrow('exactly one');
});

test('an ended contract still lists who was on it, once each', async () => {
  const [{ id }, other] = [await contract(), await contract()];
  const person = await engaged({ id });
  for (const contractId of [other.id, id])
    await registrar('attachToContract', { accountId: person.id, contractId });
  await registrar('endContract', { id });
  const listed = async (includeEnded: boolean) =>
    (await registrar('engagements', { filter: { contractId: id, includeEnded } })).items;
  expect([await listed(false), await listed(true)]).toEqual([[], [{ account: { id: person.id } }]]);
});

test(
  'no sequence of contract operations moves an end unless its preview said so',
  { timeout: 180_000 },
  async () => {
    const step = fc.record({
      name: fc.constantFrom(
        'amendContract',
        'endContract',
        'changeSupplier',
        'attachToContract',
        'notifyDeparture',
      ),
      days: fc.integer({ min: 1, max: 20 }).map((tens) => tens * 10),
      who: fc.constantFrom(0, 1),
    });
    let movedLater = 0;
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 6, maxLength: 8 }),
      async (steps) => {
        let { id, endsOn } = await contract();
        let startsIn = -10;
        const staff = [await engaged({ id }, day(55)), await engaged({ id })];
        const facts: { own?: string; notice?: string }[] = [{ own: day(55) }, {}];
        const inDirectory = () => Promise.all(staff.map(expiry));
        for (const { name, days, who } of steps) {
          const [lastDay, accountId] = [day(days), staff[who]?.id];
          const input = {
            amendContract: { id, endsOn: lastDay },
            endContract: { id, lastDay },
            changeSupplier: {
              id,
              input: terms({ startsOn: day(++startsIn), endsOn: lastDay }),
              carryOver: idsOf(staff),
            },
            attachToContract: { accountId, contractId: id, lastDay },
            notifyDeparture: { accountId, lastDay },
          }[name];
          const before = await inDirectory();
          const done = await confirm(name, input).catch((error: Error) => {
            expect(error.message).toContain('BAD_USER_INPUT');
            return null;
          });
          const fact = facts[who] ?? {};
          if (done && name === 'attachToContract')
            fact.own = lastDay === endsOn && lastDay !== fact.own ? undefined : lastDay;
          else if (done && name === 'notifyDeparture') fact.notice = lastDay;
          else if (done) ({ id, endsOn } = done.result);

          for (const [index, at] of (await inDirectory()).entries()) {
            const said = done?.moved.find(({ person }) => person.id === staff[index]?.id);
            if (at === before[index]) expect(said).toBeUndefined();
            else expect([said?.from?.at, said?.to?.at]).toEqual([before[index], at]);
            const [first = ''] = [endsOn, facts[index]?.own, facts[index]?.notice].sort();
            expect(at).toBe(`${addDays(first, 1)}T03:00:00.000Z`);
            if (String(at) > String(before[index])) movedLater++;
          }
        }
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 6, endOnFailure: true });
    expect(movedLater).toBeGreaterThan(0);
  },
);

// Last, because it moves the clock.
test('a contract cannot end before its start, and gives no access until then', async () => {
  const { id } = await contract({ startsOn: day(3) });
  const input = { name: 'Nair Fictícia Prado', cpf: '529.982.247-25' };
  const registered = await registrar('registerPerson', { contractId: id, input });
  const newcomer = { ...registered.account, password: 'Ipê-amarelo-na-Varanda-47' };
  await redeemRecoveryCode(testbed.system, {
    login: newcomer.login,
    code: registered.code,
    newPassword: newcomer.password,
  });
  const attached = await engaged({ id });
  const moving = await engaged(await contract(), day(1));
  await registrar('attachToContract', { accountId: moving.id, contractId: id, lastDay: null });
  for (const lastDay of [day(2), null])
    await expect(registrar('endContract', { id, lastDay })).rejects.toThrow('cannot end before');
  await expect(engaged({ id }, day(2))).rejects.toThrow('before the contract’s start');

  expect(await expiry(moving)).toBe(midnightAfter(1));
  const everyone = [newcomer, attached, moving];
  expect(await Promise.all(everyone.map(binds))).toEqual([false, false, true]);
  const end = midnightAfter(100);
  testbed.clock.set(new Date(midnightAfter(2)));
  expect(await Promise.all(everyone.map(expiry))).toEqual([end, end, end]);
  expect(await Promise.all(everyone.map(binds))).toEqual([true, true, true]);
});
