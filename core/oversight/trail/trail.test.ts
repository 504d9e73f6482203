import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { BLOCK, deskOf, REDEEM } from '../../../e2e/support/operations.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { scratchDatabase, startTestbed } from '../../../e2e/support/testbed.ts';
import { createLog } from '../../../server/log.ts';
import { syncRequested } from '../../identity/sync/events.ts';
import { verifyTrail } from '../../platform/audit/verify.ts';
import { commit, record } from '../../platform/commit.ts';
import { openDatabase } from '../../platform/database/database.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const { db } = testbed.services;
const operator = await testbed.operator('SECURITY');
const desk = deskOf(operator.api);

describe('the trail', () => {
  test('tells a block and its recovery in order, in both languages', async () => {
    const person = await testbed.person();
    await operator.api.send(BLOCK, { id: person.id, note: 'Notebook <b>"levado"</b> \\ 💻' });
    await testbed.settled();
    const input = { login: person.login, code: await desk.issueCode(person) };
    await testbed.anonymous().send(REDEEM, { ...input, newPassword: 'Outra-Senha-2030' });
    expect(await desk.actions(person)).toEqual([
      'hold.placed',
      'hold.verified',
      'recovery.code-issued',
      'recovery.code-redeemed',
      'hold.released',
    ]);

    const EVENTS = `query ($login: String) {
      auditEvents(filter: { login: $login }) { items { sentence actorKind actor { login } } }
    }`;
    async function eventsIn(language: string) {
      const headers = { 'accept-language': language };
      const { data } = await operator.api.request(EVENTS, { login: person.login }, headers);
      return data.auditEvents.items.toReversed();
    }
    const [pt, en] = [await eventsIn('pt-BR'), await eventsIn('en')];
    expect(pt[0].sentence).toMatch(/Motivo: furto.*Notebook <b>"levado"<\/b> \\ 💻/);
    expect(en[0]).toMatchObject({
      sentence: expect.stringContaining('Reason: theft'),
      actor: { login: operator.login },
    });
    expect(en[1]).toMatchObject({ actorKind: 'SYSTEM', actor: null });
    for (const index of en.keys()) expect(en[index].sentence).not.toBe(pt[index].sentence);
  });

  test('stays one chain under concurrent changes', async () => {
    const people = await Promise.all(Array.from({ length: 12 }, () => testbed.person()));
    await Promise.all(people.flatMap((person) => [desk.block(person), desk.suspend(person)]));
    await testbed.settled();
    const events = await (await sealed(db)).selectFrom('auditEvents').select('id').execute();
    expect(events.length).toBeGreaterThan(people.length * 4);
    expect(await verifyTrail(db)).toMatchObject({ intact: true, events: events.length });
  });

  test('keeps neither the event nor the task of a change that fails', async () => {
    const before = await verifyTrail(db);
    const failing = commit(testbed.system, async (change) => {
      change.audit(syncRequested, null, {});
      change.schedule('send-mail', 'never');
      throw new Error('Cut short');
    });
    await expect(failing).rejects.toThrow('Cut short');
    expect(await verifyTrail(db)).toEqual(before);
    expect(
      await db.selectFrom('tasks').select('kind').where('subject', '=', 'never').execute(),
    ).toEqual([]);
  });

  test('has the hash that docs/audit.md describes', async () => {
    const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
    let previous = '';
    for (const row of await (
      await sealed(db)
    )
      .selectFrom('auditEvents')
      .selectAll()
      .orderBy('id')
      .execute()) {
      const what = [row.at.toISOString(), row.action, row.outcome, row.actorKind];
      const whom = [row.actorId, row.onBehalfOfId, row.subjectId, row.unitCode, row.recordId];
      const content = sha256(JSON.stringify([...what, ...whom, sha256(row.particulars)]));
      previous = sha256(`${previous}:${row.id}:${content}`);
      expect(row.hash).toBe(previous);
    }
  });

  test.each([
    `update audit_events set action = 'x'`,
    'delete from audit_events',
    'truncate audit_events',
  ])('refuses: %s', async (statement) => {
    await expect(sql.raw(statement).execute(db)).rejects.toThrow('append-only');
  });
});

test.each([
  [`update audit_events set outcome = 'DENIED' where id in (2, 4)`, 2, 'altered'],
  [`update audit_events set particulars = '{}' where id = 3`, 3, 'altered'],
  [`update audit_events set particulars = '' where id = 3`, 3, 'altered'],
  [`update audit_events set at = at + interval '1 ms' where id = 5`, 5, 'altered'],
  ['delete from audit_events where id = 1', 1, 'missing'],
  ['delete from audit_events where id = 3', 3, 'missing'],
  ['delete from audit_events where id > 3', 4, 'missing'],
  ['truncate audit_events', 1, 'missing'],
])('verification names the first bad event after: %s', async (statement, id, problem) => {
  const copy = openDatabase(await scratchDatabase(), 1, createLog('error'));
  onTestFinished(() => copy.destroy());
  for (let n = 0; n < 5; n++)
    await record({ ...testbed.system, db: copy }, syncRequested, null, {});
  expect(await verifyTrail(copy)).toMatchObject({ intact: true, events: 5 });
  await sql.raw(`alter table audit_events disable trigger user; ${statement}`).execute(copy);
  expect(await verifyTrail(copy)).toEqual({ intact: false, id, problem });
});
