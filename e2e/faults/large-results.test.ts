import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { parse } from 'csv-parse/sync';
import type { Response } from 'express';
import { sql } from 'kysely';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import type { SystemInput } from '../../core/access/catalogue/edit.ts';
import { membersAdopted } from '../../core/access/catalogue/events.ts';
import { previewSystem, saveSystem } from '../../core/access/catalogue/save.ts';
import { grantEnded } from '../../core/access/grants/events.ts';
import { ACCOUNTS_PER_STEP } from '../../core/access/grants/regroup.ts';
import { observeEntries } from '../../core/identity/accounts/mirror.ts';
import { listAuditEvents } from '../../core/oversight/trail/trail.ts';
import { listExported } from '../../core/platform/audit/events.ts';
import { commit, record } from '../../core/platform/commit.ts';
import { Refusal } from '../../core/platform/common/refusal.ts';
import { verbatim } from '../../core/platform/common/text.ts';
import type { AccountEntry } from '../../core/platform/directory/directory.ts';
import { dnKey } from '../../core/platform/directory/dn.ts';
import { PackedFile } from '../../core/platform/spreadsheets/packed-file.ts';
import { attachments } from '../../server/http/attachments.ts';
import { PEOPLE_DN } from '../../server/sandbox/openldap.ts';
import { withDatabase } from '../../server/services.ts';
import { guarita } from '../support/command-line.ts';
import { plainLevel } from '../support/levels.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { scratchDatabase, startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { db, directory, clock } = testbed.services;
const security = await testbed.operator('SECURITY');
const model = await testbed.person();
const owner = await testbed.person();
await testbed.admin.addGroup({ name: 'todos', members: [model.dn] });
await testbed.admin.addGroup({ name: 'vazio', members: [] });
await testbed.sync();
await testbed.settled();
await testbed.workers.stop();

// More than one step, one page and one line of a backup. Only the mirror has these people.
const SIZE = ACCOUNTS_PER_STEP + 50;
const [entry] = (await directory.findAccountsByLogin(model.login)) as [AccountEntry];
const entries = Array.from({ length: SIZE }, (_, index): AccountEntry => {
  const login = `copia${index}`;
  const dn = `uid=${login},${PEOPLE_DN}`;
  return {
    ...entry,
    id: randomUUID(),
    login,
    dn,
    dnKey: dnKey(dn),
    cpf: null,
    name: `Conceição ${index}`,
  };
});
await observeEntries(testbed.services, entries, clock.now());
const group = await db
  .selectFrom('groups')
  .select('id')
  .where('name', '=', 'todos')
  .executeTakeFirstOrThrow();
await db.deleteFrom('memberships').where('groupId', '=', group.id).execute();
await db
  .insertInto('memberships')
  .values(entries.map((each) => ({ groupId: group.id, memberKey: each.dnKey })))
  .execute();

test('a large group is adopted whole, and each of its grants moves with it to another level', async () => {
  const spare = await db
    .selectFrom('groups')
    .select('id')
    .where('name', '=', 'vazio')
    .executeTakeFirstOrThrow();
  const inputWith = (read: string, operate: string): SystemInput => ({
    name: 'Intranet',
    description: 'Fictício',
    ownerIds: [owner.id],
    entitlements: [plainLevel('READ', read), plainLevel('OPERATE', operate)],
  });
  const first = inputWith(group.id, spare.id);
  expect(await previewSystem(testbed.system, { input: first })).toMatchObject({ adopted: SIZE });
  const { id } = await saveSystem(testbed.system, null, first);
  await saveSystem(testbed.system, id, inputWith(spare.id, group.id));

  const grants = await sql`
    select level, state, count(*) people from grants join entitlements on entitlements.id = entitlement_id
    group by 1, 2 order by 2`.execute(db);
  expect(grants.rows).toEqual([
    { level: 'OPERATE', state: 'ACTIVE', people: SIZE },
    { level: 'READ', state: 'ENDED', people: SIZE },
  ]);
  const eventsOf = ({ action }: { action: string }) =>
    listAuditEvents(testbed.system, { filter: { action } });
  expect(await eventsOf(grantEnded)).toMatchObject({ total: SIZE });
  const adoption = { detail: { people: SIZE, groups: ['todos'] } };
  expect(await eventsOf(membersAdopted)).toMatchObject({ items: [adoption, adoption] });
});

test('six exports at once each carry every row, while events keep coming', async () => {
  const detail = { list: verbatim('Conceição'), rows: 1 };
  await commit(testbed.system, async (change) => {
    for (let count = 0; count < SIZE; count++) change.audit(listExported, null, detail);
  });
  const { total } = await listAuditEvents(testbed.system, {});
  const answers = await Promise.all(
    Array.from({ length: 6 }, async () => {
      await record(testbed.system, listExported, null, detail);
      return security.api.send('{ csv { auditEvents { name base64 again: base64 } } }');
    }),
  );
  for (const { csv } of answers) {
    const { base64, again } = csv.auditEvents;
    const bytes = Buffer.from(base64, 'base64');
    expect([bytes.toString('base64'), again].every((each) => each === base64)).toBe(true);
    const rows: string[][] = parse(bytes, { delimiter: ';', bom: true, from: 2 });
    expect(rows.length).toBeGreaterThan(total);
    expect(rows.map(([id]) => Number(id))).toEqual(rows.map((_, index) => rows.length - index));
  }
});

test('a file is refused while too many wait for their callers, and taken once those are gone', async () => {
  const file = new PackedFile();
  await file.append('Conceição');
  const attachTo = attachments(file.packedSize - 1);
  const [slow, next] = [new PassThrough(), new PassThrough()] as unknown as [Response, Response];
  attachTo(slow)(file);
  expect(() => attachTo(next)(file)).toThrow(Refusal);
  await once(slow.destroy(), 'close');
  expect(() => attachTo(next)(file)).not.toThrow();
});

test('a backup restores a very large row, and one that refers to a later line', async () => {
  const accounts = await sql<{ id: string }>`select id from accounts order by ctid`.execute(db);
  const [early, late] = [accounts.rows[0]?.id ?? '', accounts.rows.at(-1)?.id ?? ''];
  await db.updateTable('accounts').set({ succeededBy: late }).where('id', '=', early).execute();
  // A large row is written after the others.
  await db
    .updateTable('accounts')
    .set({ name: 'ç'.repeat(100_000) })
    .where('id', '=', late)
    .execute();

  const folder = temporaryFolder();
  onTestFinished(() => removeFolder(folder));
  const file = join(folder, 'backup');
  const url = await scratchDatabase('template0');
  expect(await guarita(['backup', file], testbed.env).ended).toMatchObject({ code: 0 });
  expect(
    await guarita(['restore', file], { ...testbed.env, GUARITA_DATABASE_URL: url }).ended,
  ).toMatchObject({ code: 0 });

  const summary = sql`
    select (select md5(string_agg(accounts::text, '' order by id)) from accounts) accounts,
      (select count(*) from pg_constraint where condeferrable) deferrable_constraints`;
  const restored = await withDatabase(url, (other) => summary.execute(other));
  expect(restored.rows).toEqual((await summary.execute(db)).rows);
});
