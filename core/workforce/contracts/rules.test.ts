import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planGroups } from '../../enforcement/reconcile/group-plan.ts';
import { loginsFor } from '../../identity/accounts/logins.ts';
import { addDays, dayAt, daysBetween, endOfDay } from '../../platform/common/days.ts';
import { findProcessNumber, requiredProcessNumber } from '../../platform/common/documents.ts';
import type { Membership } from '../../platform/directory/directory.ts';
import { timingOf } from '../departures/timing.ts';

const SEEDED = { seed: 17, numRuns: 300 };

function firstLogins(name: string, count: number): string[] {
  const logins = loginsFor(name);
  return Array.from({ length: count }, () => logins.next().value);
}

test.for([
  ['Maria da Conceição Souza Neta', ['maria.souza', 'maria.conceicao', 'maria.souza2']],
  ['Joana D’Ávila', ['joana.davila', 'joana.davila2', 'joana.davila3']],
  ['Root', ['root2', 'root3', 'root4']],
] as const)('the logins of %s', ([name, logins]) => {
  expect(firstLogins(name, 3)).toEqual(logins);
});

test('logins are distinct, plain and at most 20 long, whatever the name', () => {
  const word = fc.oneof(fc.stringMatching(/^[a-zA-Zçãé]{1,25}$/), fc.string({ unit: 'grapheme' }));
  const property = fc.property(fc.array(word, { maxLength: 6 }), (words) => {
    const logins = firstLogins(`É${words.join(' ')}`, 120);
    expect(new Set(logins).size).toBe(logins.length);
    expect(
      logins.filter((login) => login.length > 20 || !/^[a-z]+(\.[a-z]+\d*|\d+)$/.test(login)),
    ).toEqual([]);
  });
  fc.assert(property, SEEDED);
});

test('a process number has 17 or 18 digits, however it is punctuated', () => {
  expect(requiredProcessNumber('n', '100000007128 2014–52')).toBe('1.00.000.007128/2014-52');
  expect(findProcessNumber('SEI 08012.000123/2014-11, fl. 2')).toBe('08012.000123/2014-11');
  for (const length of [16, 19])
    expect(() => requiredProcessNumber('n', '1'.repeat(length))).toThrow();
});

// These years have Brazil's summer time, which skipped and repeated the hour around midnight.
const anyDay = fc.oneof(
  fc.integer({ min: 0, max: 7000 }).map((days) => addDays('2016-01-01', days)),
  fc.constantFrom('2017-10-14', '2017-10-15', '2018-02-17', '2018-02-18', '2028-02-28'),
);
const anyZone = fc.constantFrom(
  'America/Sao_Paulo',
  'America/Cuiaba',
  'America/Rio_Branco',
  'America/Noronha',
);

test('a day ends at the first instant of the next one in its zone', () => {
  const property = fc.property(anyDay, anyZone, (day, zone) => {
    const end = endOfDay(day, zone);
    expect([dayAt(new Date(end.getTime() - 1), zone), dayAt(end, zone)]).toEqual([
      day,
      addDays(day, 1),
    ]);
  });
  fc.assert(property, SEEDED);
});

test('a notice is late by the days since the last day, and is never in effect before it is given', () => {
  const property = fc.property(
    anyDay,
    anyZone,
    fc.integer({ min: -400, max: 400 }),
    (today, zone, ahead) => {
      const now = new Date(endOfDay(today, zone).getTime() - 1);
      const lastDay = addDays(today, ahead);
      expect(daysBetween(today, lastDay)).toBe(ahead);
      expect(timingOf(lastDay, now, zone)).toEqual({
        lastDay,
        immediate: ahead < 0,
        daysLate: Math.max(0, -ahead),
        effectiveAt: ahead < 0 ? now : endOfDay(lastDay, zone),
      });
    },
  );
  fc.assert(property, SEEDED);
});

test('a plan for groups reaches what is wanted in one pass, and touches nothing else', () => {
  const GROUPS = ['a', 'b', 'c', 'd'];
  const groupId = fc.constantFrom(...GROUPS);
  const attribute = fc.constantFrom('member', 'memberUid');
  const membership = (groupId: string, attribute: string) => ({ groupId, attribute }) as Membership;
  const order = fc
    .record({
      groupId,
      wanted: fc.boolean(),
      attributes: fc.option(fc.uniqueArray(attribute, { minLength: 1 }), { freq: 2 }),
    })
    .map((each) => ({ ...each, accountId: '', groupName: '', revision: 0 }));
  const intent = fc.record({
    departed: fc.boolean(),
    fresh: fc.boolean(),
    orders: fc.uniqueArray(order, { selector: (each) => each.groupId }),
  });
  const values = fc.array(fc.tuple(groupId, attribute).map((pair) => membership(...pair)));

  const property = fc.property(intent, values, (intent, observed) => {
    const { join, leave } = planGroups(intent, observed);
    const after = [
      ...observed.filter((each) => !leave.includes(each)),
      ...join.flatMap((each) =>
        (each.attributes ?? ['member']).map((name) => membership(each.groupId, name)),
      ),
    ];
    expect(planGroups(intent, after)).toEqual({ join: [], leave: [] });
    for (const id of GROUPS) {
      const named = (list: Membership[]) =>
        list.filter((each) => each.groupId === id).map((each) => each.attribute);
      const order = intent.orders.find((each) => each.groupId === id);
      const isAskedFor = order?.wanted && !order.attributes;
      if (intent.departed || order?.wanted === false || (intent.fresh && !isAskedFor))
        expect(named(after)).toEqual([]);
      else if (!order) expect(named(after)).toEqual(named(observed));
      else if (order.attributes)
        expect(named(after)).toEqual(expect.arrayContaining(order.attributes));
      else expect(named(after)).not.toEqual([]);
    }
  });
  fc.assert(property, SEEDED);
});
