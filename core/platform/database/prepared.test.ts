import { sql } from 'kysely';
import pg from 'pg';
import { pino } from 'pino';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { scratchDatabase } from '../../../e2e/support/testbed.ts';
import { openDatabase } from './database.ts';

const db = openDatabase(await scratchDatabase(), 1, pino({ level: 'silent' }));
afterAll(() => db.destroy());

const unit = (code: string) => sql`select * from units where code = ${code}`.execute(db);

test('a statement is prepared once, whatever its values', async () => {
  expect((await unit('PGR')).rows).toMatchObject([{ code: 'PGR' }]);
  expect((await unit('PR-SP')).rows).toMatchObject([{ code: 'PR-SP' }]);
  const { rows } = await sql`select statement from pg_prepared_statements`.execute(db);
  expect(rows).toHaveLength(1);
});

test('plans outlast a quiet time, and are made again after a busy one', async () => {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => [query, clock].forEach((spy) => spy.mockRestore()));
  async function discardsAfterPause() {
    now += 60_000;
    query.mockClear();
    await unit('PGR');
    return query.mock.calls.some(([text]) => text === 'discard plans');
  }
  await discardsAfterPause();
  expect(await discardsAfterPause()).toBe(false);
  clock.mockImplementation(() => (now += 300));
  await unit('PGR');
  expect(await discardsAfterPause()).toBe(true);
});

test('a connection whose statements a migration outdated is replaced', async () => {
  await unit('PGR');
  await sql`alter table units add column extra int`.execute(db);
  await expect(unit('PGR')).rejects.toThrow('cached plan');
  expect((await unit('PGR')).rows).toMatchObject([{ extra: null }]);
});
