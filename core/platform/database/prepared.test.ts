import { sql } from 'kysely';
import { pino } from 'pino';
import { afterAll, expect, test } from 'vitest';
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

test('a connection whose statements a migration outdated is replaced', async () => {
  await unit('PGR');
  await sql`alter table units add column extra int`.execute(db);
  await expect(unit('PGR')).rejects.toThrow('cached plan');
  expect((await unit('PGR')).rows).toMatchObject([{ extra: null }]);
});
