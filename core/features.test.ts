import { readdirSync } from 'node:fs';
import { sql } from 'kysely';
import { afterAll, expect, test } from 'vitest';
import { startTestbed } from '../e2e/support/testbed.ts';
import { tableRules } from './identity/accounts/table-rules.ts';
import type { EventType } from './platform/audit/event.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { db, features } = testbed.services;

test('every table says once what an erasure and a restore do to it', async () => {
  const { rows } = await sql<{ name: string }>`
    select tablename as name from pg_tables
    where schemaname = current_schema() and tablename not like 'kysely%'`.execute(db);
  const declared = tableRules(testbed.services).map(([table]) =>
    table.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
  );
  expect(declared.sort()).toEqual(rows.map(({ name }) => name).sort());
});

test('a rule that finds rows by account_id is on a table that has that column', async () => {
  const byAccount = tableRules(testbed.services).filter(
    ([, { onErasure, onRestore }]) =>
      onErasure === 'delete' ||
      typeof onErasure === 'object' ||
      onRestore === 'keep-if-same-password',
  );
  for (const [table] of byAccount) {
    await expect(
      sql`select account_id from ${sql.table(table)} limit 0`.execute(db),
    ).resolves.toBeDefined();
  }
});

test('every event type is offered by its feature, under an action of its own', async () => {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('/events.ts'),
  );
  const modules = await Promise.all(files.map((file) => import(`${import.meta.dirname}/${file}`)));
  const types = modules.flatMap((events) => Object.values<EventType<unknown>>(events));
  expect(types.map(({ action }) => action).sort()).toEqual([...features.eventTypes.keys()].sort());
});

test('no two features declare the same kind of task', () => {
  expect(features.all('tasks').flatMap((tasks) => Object.keys(tasks))).toEqual(
    features.taskKinds(),
  );
});
