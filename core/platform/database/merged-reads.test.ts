import fc from 'fast-check';
import { sql } from 'kysely';
import { pino } from 'pino';
import { afterAll, expect, test } from 'vitest';
import { scratchDatabase } from '../../../e2e/support/testbed.ts';
import { mergingReads, openDatabase } from './database.ts';

const db = openDatabase(await scratchDatabase(), 2, pino({ level: 'silent' }));
afterAll(() => db.destroy());

const mixed = (text: string | null) => sql`
  select n, ${text}::text said_so, '$1' literal, array[${text}::text, null] list, n > 1 big,
    json_build_object('a_b', ${text}::text) nested, convert_to(${text}::text, 'utf8') bytes,
    timestamptz '2026-03-01 10:00:00.123Z' instant, date '2026-03-01' as day, n::bigint wide
  from generate_series(1, 3) n order by n desc`;
const began = sql<{ at: string }>`select statement_timestamp()::text at from units limit 1`;
const divided = (by: number) => sql`select 6 / ${by}::int result from units limit 1`;

test('reads begun together are one statement, and each gets what it would get alone', async () => {
  const unit = fc.constantFrom(...'"\\,() {}\'$1ã\n');
  await fc.assert(
    fc.asyncProperty(fc.array(fc.option(fc.string({ unit })), { minLength: 1 }), async (texts) => {
      const reader = mergingReads(db);
      await Promise.all([began.execute(reader), mixed('').execute(reader)]);
      const [first, last, ...merged] = await Promise.all(
        [began, began, ...texts.map(mixed)].map((each) => each.execute(reader)),
      );
      const alone = await Promise.all(texts.map((text) => mixed(text).execute(db)));
      expect(first?.rows).toEqual(last?.rows);
      expect(merged.map(({ rows }) => rows)).toEqual(alone.map(({ rows }) => rows));
    }),
    { seed: 16, numRuns: 40 },
  );
});

test('a read that fails does not fail the others', async () => {
  const reader = mergingReads(db);
  await divided(1).execute(reader);
  expect(await Promise.allSettled([0, 2].map((by) => divided(by).execute(reader)))).toMatchObject([
    { reason: { message: 'division by zero' } },
    { value: { rows: [{ result: 3 }] } },
  ]);
});

test('a transaction reads its own writes, and a later read sees them', async () => {
  const reader = mergingReads(db);
  const named = sql`select name from units where code = 'PGR'`;
  await named.execute(reader);
  await reader.transaction().execute(async (transaction) => {
    await sql`update units set name = 'Outra' where code = 'PGR'`.execute(transaction);
    expect((await named.execute(transaction)).rows).toEqual([{ name: 'Outra' }]);
  });
  expect((await named.execute(reader)).rows).toEqual([{ name: 'Outra' }]);
});

test('a column that a migration adds is read', async () => {
  const reader = mergingReads(db);
  const all = sql`select * from units limit 1`;
  await all.execute(reader);
  await sql`alter table units add column extra int default 7`.execute(db);
  const [{ rows }] = await Promise.all([all.execute(reader), all.execute(reader)]);
  expect(rows).toMatchObject([{ extra: 7 }]);
});
