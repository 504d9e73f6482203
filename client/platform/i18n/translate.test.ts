import { expect, test } from 'vitest';
import { formatDay, formatDuration } from './format.ts';
import { t } from './translate.ts';

const accounts = { pt: '{count} conta | {count} contas', en: '{count} accounts' } as const;

test('a count chooses singular or plural, and is written the Brazilian way', () => {
  expect([0, 1, 2500].map((count) => t(accounts, { count }))).toEqual([
    '0 contas',
    '1 conta',
    '2.500 contas',
  ]);
});

test("a user's text stays text inside a message", () => {
  const greeting = { pt: 'Olá, {name}', en: 'Hello, {name}' } as const;
  expect(t(greeting, { name: '$& | {name}' })).toBe('Olá, $& | {name}');
});

test('a calendar day reads day first and never shifts with the time zone', () => {
  expect(formatDay('2030-06-30')).toBe('30/06/2030');
});

test('a duration takes the unit that suits its size, on the same line', () => {
  expect([41.6, 1500, 180_000].map(formatDuration)).toEqual([
    '42\u00a0ms',
    '1,5\u00a0s',
    '3\u00a0min',
  ]);
});
