import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { END_GRANT, systemScene } from '../../../e2e/support/catalogue.ts';
import { clerkOf, contractorScene } from '../../../e2e/support/contractors.ts';
import { startTestbed, type TestPerson } from '../../../e2e/support/testbed.ts';
import { after, before } from '../../platform/common/clock.ts';
import { saveSystem } from '../catalogue/save.ts';
import { readRequest } from '../requests/requests.ts';
import { grantsById } from './grants.ts';
import type { Grant } from './tables.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
afterEach(() => testbed.workers.start());
const { clock, admin } = testbed;
const contractors = await contractorScene(testbed);
const scene = await systemScene(testbed, { levels: { OPERATE: { eligibleUnitCodes: ['PR-SP'] } } });
const { owner, grant, isMember } = scene;

const endOf = ({ endsAt }: Grant) => endsAt as Date;
const inDays = (days: number) => after(clock.now(), { days });
const reminders = (person: TestPerson) =>
  testbed.mailTo(person).filter(({ subject }) => subject.includes('está para terminar'));

/** Its state, or why it ended. */
async function fateOf({ id }: Grant) {
  const found = (await grantsById(testbed.services, [id])).get(id);
  return found?.endReason ?? found?.state;
}

async function moveTo(instant: Date) {
  clock.set(instant);
  await testbed.settled();
}

async function end({ id }: Grant, by: TestPerson, note?: string) {
  const { endGrant } = await (await testbed.signedIn(by)).send(END_GRANT, { id, note });
  await testbed.settled();
  return endGrant.endReason;
}

describe('the term', () => {
  test('starts and ends at its instants, with one reminder before the end', async () => {
    const ana = await testbed.person();
    const startsAt = inDays(2);
    const later = await grant(ana, 'READ', { startsAt, hours: 80 * 24 });
    await moveTo(before(startsAt, { minutes: 1 }));
    expect(await isMember(ana, 'READ')).toBe(false);
    await moveTo(startsAt);
    expect(await isMember(ana, 'READ')).toBe(true);

    await moveTo(before(endOf(later), { days: 15 }));
    expect(reminders(ana)).toEqual([]);
    await moveTo(before(endOf(later), { days: 14 }));
    await moveTo(before(endOf(later), { minutes: 1 }));
    expect(reminders(ana)).toHaveLength(1);
    expect(await isMember(ana, 'READ')).toBe(true);
    await moveTo(endOf(later));
    expect([await fateOf(later), await isMember(ana, 'READ')]).toEqual(['EXPIRED', false]);
  });

  test('of a short elevation ends within hours, and leaves the everyday access', async () => {
    const ana = await testbed.person();
    const elevation = await grant(ana, 'ADMINISTER', { hours: 4 });
    await grant(ana, 'READ');
    await moveTo(before(endOf(elevation), { hours: 1 }));
    expect([reminders(ana).length, await isMember(ana, 'ADMINISTER')]).toEqual([1, true]);
    await moveTo(endOf(elevation));
    expect([await isMember(ana, 'ADMINISTER'), await isMember(ana, 'READ')]).toEqual([false, true]);
  });

  test('that passed while the workers were down adds nothing', async () => {
    const ana = await testbed.person();
    const missed = await grant(ana, 'READ', { startsAt: inDays(1), hours: 2 });
    await testbed.workers.stop();
    clock.advance({ days: 2 });
    await testbed.workers.start();
    await testbed.settled();
    expect([await fateOf(missed), await isMember(ana, 'READ')]).toEqual(['EXPIRED', false]);
  });
});

describe('a renewal', async () => {
  const { grant, isMember, groups } = await systemScene(testbed, { owner });
  const version = () => admin.read(groups.READ.dn, 'entryCSN');

  test('leaves the group untouched, whether it starts at once or at the old end', async () => {
    const ana = await testbed.person();
    const first = await grant(ana, 'READ');
    const untouched = await version();
    const second = await grant(ana, 'READ', { hours: 40 * 24 });
    const third = await grant(ana, 'READ', { startsAt: endOf(second) });
    await moveTo(before(endOf(second), { days: 1 }));
    await moveTo(endOf(second));
    const fates = await Promise.all([first, second, third].map(fateOf));
    expect(fates).toEqual(['RENEWED', 'RENEWED', 'ACTIVE']);
    expect(await version()).toEqual(untouched);
    expect(reminders(ana)).toEqual([]);
    await moveTo(endOf(third));
    expect(await isMember(ana, 'READ')).toBe(false);
  });

  test('that is shorter does not cut the term that the person has', async () => {
    const ana = await testbed.person();
    const long = await grant(ana, 'READ');
    await moveTo(endOf(await grant(ana, 'READ', { hours: 1 })));
    expect([await fateOf(long), await isMember(ana, 'READ')]).toEqual(['ACTIVE', true]);
  });
});

describe('revoking one of two grants of an access', () => {
  test.for([
    ['a shorter renewal', () => ({ hours: 48 })],
    ['a renewal that starts later', () => ({ startsAt: inDays(1) })],
  ] as const)('ends %s too, whichever is named', async ([, wish]) => {
    for (const named of [0, 1] as const) {
      const ana = await testbed.person();
      const both = [await grant(ana, 'READ'), await grant(ana, 'READ', wish())] as const;
      await end(both[named], owner, 'Mudou de função');
      expect(await isMember(ana, 'READ')).toBe(false);
      await moveTo(inDays(1));
      expect(await Promise.all(both.map(fateOf))).toEqual(['REVOKED', 'REVOKED']);
      expect(await isMember(ana, 'READ')).toBe(false);
      expect(
        testbed.mailTo(ana).filter(({ subject }) => subject.includes('revogado')),
      ).toHaveLength(1);
    }
  });
});

describe('an early end', () => {
  test('by the owner needs a reason, which the person gets', async () => {
    const ana = await testbed.person();
    const held = await grant(ana, 'READ');
    await expect(end(held, owner)).rejects.toThrow('blank');
    expect(await end(held, owner, 'Mudou de função')).toBe('REVOKED');
    expect(await isMember(ana, 'READ')).toBe(false);
    expect(testbed.mailTo(ana).filter(({ text }) => text.includes('Mudou de função'))).toHaveLength(
      1,
    );
    await expect(end(held, owner, 'De novo')).rejects.toThrow('ended already');
  });

  test('leaves a group that two grants need until both end', async () => {
    const groupIds = [scene.groups.READ.id];
    const sibling = await systemScene(testbed, { owner, levels: { READ: { groupIds } } });
    const ana = await testbed.person();
    const [one, other] = [await grant(ana, 'READ'), await sibling.grant(ana, 'READ')];
    expect(await end(one, ana)).toBe('GIVEN_UP');
    expect(await isMember(ana, 'READ')).toBe(true);
    await end(other, ana);
    expect(await isMember(ana, 'READ')).toBe(false);
  });
});

describe('a transfer ends only the grants tied to the old unit', async () => {
  const receiver = clerkOf(testbed, await testbed.operator('REGISTRAR', 'PR-RJ'));

  async function accepted({ id: accountId }: TestPerson) {
    const { id } = await contractors.registrar('requestTransfer', {
      accountId,
      toUnitCode: 'PR-RJ',
    });
    await receiver('acceptTransfer', { id });
  }

  async function elsewhere({ dn }: TestPerson) {
    await admin.replace(dn, 'ou', 'PR-RJ');
    await testbed.sync();
  }

  test.for([
    ['accepted in Guarita', accepted],
    ['made with another tool', elsewhere],
  ] as const)('when %s', async ([, move]) => {
    const ana = await contractors.contractor();
    const [national, local] = [await grant(ana, 'READ'), await grant(ana, 'OPERATE')];
    await move(ana);
    await testbed.settled();
    expect([await fateOf(national), await fateOf(local)]).toEqual(['ACTIVE', 'TRANSFER']);
    expect([await isMember(ana, 'READ'), await isMember(ana, 'OPERATE')]).toEqual([true, false]);

    await moveTo(endOf(national));
    expect(await isMember(ana, 'READ')).toBe(false);
  });
});

describe('a departure', () => {
  async function reverse({ id }: { id: string }) {
    await contractors.helpdesk('reverseDeparture', { id, note: 'Engano' });
    await testbed.settled();
  }

  test('ends grants and requests, and its reversal restores those still in term', async () => {
    const ana = await contractors.contractor();
    const [long, short] = [await grant(ana, 'READ'), await grant(ana, 'OPERATE', { hours: 2 })];
    const request = await scene.ask(ana, 'ADMINISTER');
    const notice = await contractors.notice(ana);
    expect([await fateOf(long), await fateOf(short)]).toEqual(['DEPARTURE', 'DEPARTURE']);
    expect([await isMember(ana, 'READ'), await isMember(ana, 'OPERATE')]).toEqual([false, false]);

    await moveTo(endOf(short));
    await reverse(notice);
    expect([await fateOf(long), await fateOf(short)]).toEqual(['ACTIVE', 'DEPARTURE']);
    expect([await isMember(ana, 'READ'), await isMember(ana, 'OPERATE')]).toEqual([true, false]);
    expect((await readRequest(testbed.services, request.id)).request.state).toBe('CANCELLED');
    await moveTo(endOf(long));
    expect(await isMember(ana, 'READ')).toBe(false);
  });

  test('is reversed into the groups that the catalogue has by then', async () => {
    const { system, input, groups, grant, isMember } = await systemScene(testbed, { owner });
    const ana = await contractors.contractor();
    await grant(ana, 'READ');
    const notice = await contractors.notice(ana);
    const entitlements = input.entitlements
      .filter(({ level }) => level === 'READ')
      .map((terms) => ({ ...terms, groupIds: [groups.OPERATE.id] }));
    await saveSystem(testbed.system, system.id, { ...input, entitlements });
    await reverse(notice);
    expect([await isMember(ana, 'READ'), await isMember(ana, 'OPERATE')]).toEqual([false, true]);
  });
});
