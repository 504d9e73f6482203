import { expect, test } from 'vitest';
import { formatTime, parseTime } from './generalized-time.ts';

test.each([
  ['20300701030000Z', '2030-07-01T03:00:00.000Z'],
  ['20300701030000.250000Z', '2030-07-01T03:00:00.250Z'],
  ['203007010000-0300', '2030-07-01T03:00:00.000Z'],
  ['2030070100,5-03', '2030-07-01T03:30:00.000Z'],
  ['000001010000Z', '0000-01-01T00:00:00.000Z'],
  ['20301301000000Z', undefined],
  ['never', undefined],
])('%s reads as %s', (text, instant) => {
  expect(parseTime(text)?.toISOString()).toBe(instant);
});

test('an instant is written rounded down, so that an account never ends late', () => {
  expect(formatTime(new Date('2030-07-01T03:00:00.999Z'))).toBe('20300701030000Z');
});
