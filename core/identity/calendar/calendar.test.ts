import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { addDays } from '../../platform/common/days.ts';
import { createUnit } from '../units/manage.ts';
import { afterBusinessDays, businessDeadline } from './business-days.ts';
import { addClosure, deleteClosure, listClosures } from './manage.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const { system } = testbed;
testbed.clock.set('2027-01-01');

const deadline = async (unitCode: string, notice: string, timeZone = 'America/Sao_Paulo') =>
  (await businessDeadline(system, { unitCode, timeZone }, new Date(notice), 2)).toISOString();

test('Art. 8 §1: the national holidays are built in, and optional days are not', async () => {
  const days = (await listClosures(system, 2027)).map(({ firstDay }) => firstDay.slice(5));
  expect(days.join(' ')).toBe('01-01 03-26 04-21 05-01 09-07 10-12 11-02 11-15 11-20 12-25');
});

test('Art. 8 §1: the day of the notice is the unit’s own', async () => {
  const notice = '2027-03-02T03:30Z';
  expect(await deadline('PR-SP', notice)).toBe('2027-03-05T03:00:00.000Z');
  expect(await deadline('PR-AC', notice, 'America/Rio_Branco')).toBe('2027-03-04T05:00:00.000Z');
});

test('Art. 8 §1: a local holiday holds in its unit and those under it, until it is deleted', async () => {
  const office = { name: 'Santos', timeZone: 'America/Sao_Paulo', parentCode: 'PR-SP' };
  await createUnit(system, 'PRM-SANTOS', office);
  const { id } = await addClosure(system, {
    name: 'Data magna',
    firstDay: '2027-07-09',
    unitCode: 'PR-SP',
  });
  const ends = () =>
    Promise.all(
      ['PR-SP', 'PRM-SANTOS', 'PR-RJ'].map(async (unit) =>
        (await deadline(unit, '2027-07-07T15:00Z')).slice(5, 10),
      ),
    );
  expect(await ends()).toEqual(['07-13', '07-13', '07-10']);
  await deleteClosure(system, id ?? '');
  expect(await ends()).toEqual(['07-10', '07-10', '07-10']);
});

test('Art. 8 §1: a yearly recess runs over the new year, in every year', async () => {
  await addClosure(system, {
    name: 'Recesso',
    firstDay: '2027-12-20',
    lastDay: '2028-01-06',
    yearly: true,
  });
  expect(await deadline('PGR', '2030-12-18T15:00Z')).toBe('2031-01-08T03:00:00.000Z');
  expect(await listClosures(system, 2030)).toContainEqual(
    expect.objectContaining({ name: 'Recesso' }),
  );
});

test.for([
  ['lastDay', { lastDay: '2027-05-02' }],
  ['lastDay', { lastDay: '2027-08-01' }],
  ['firstDay', { firstDay: '2072-05-03' }],
  ['name', { name: ' ' }],
  ['unitCode', { unitCode: 'PR-XX' }],
] as const)('a closure with a bad %s is refused, naming the field', async ([field, input]) => {
  const closure = { name: 'Feriado', firstDay: '2027-05-03', ...input };
  await expect(addClosure(system, closure)).rejects.toMatchObject({ field });
});

test('Art. 8 §1: whatever the calendar, a deadline ends the second whole business day after the notice', () => {
  const spans = fc.array(fc.tuple(fc.integer({ min: -5, max: 20 }), fc.nat(20)), { maxLength: 5 });
  const property = fc.property(fc.nat(3650), spans, (offset, closed) => {
    const notice = addDays('2026-01-01', offset);
    const closures = closed.map(([from, length]) => ({
      ...{ id: null, name: '', unitCode: null, yearly: from % 2 === 0 && length % 2 === 0 },
      firstDay: addDays(notice, from),
      lastDay: addDays(notice, from + length),
    }));
    const open = Array.from({ length: 60 }, (_, index) => index + 1)
      .filter((days) => !closed.some(([from, length]) => from <= days && days <= from + length))
      .map((days) => addDays(notice, days))
      .filter((day) => new Date(day).getUTCDay() % 6 !== 0);
    expect(afterBusinessDays(notice, 2, closures)).toBe(open[1]);
  });
  fc.assert(property, { seed: 112_014, numRuns: 200 });
});
