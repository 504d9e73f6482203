import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { sql } from 'kysely';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { SIGN_IN } from '../../../e2e/support/api.ts';
import { systemScene } from '../../../e2e/support/catalogue.ts';
import { guarita } from '../../../e2e/support/command-line.ts';
import { BLOCK, deskOf } from '../../../e2e/support/operations.ts';
import { everythingStored } from '../../../e2e/support/stored.ts';
import { removeFolder, temporaryFolder } from '../../../e2e/support/temporary-folder.ts';
import { scratchDatabase, startTestbed } from '../../../e2e/support/testbed.ts';
import { createLog } from '../../../server/log.ts';
import { firstUnused } from '../../identity/accounts/logins.ts';
import { syncRequested } from '../../identity/sync/events.ts';
import { signCheckpoint } from '../../platform/audit/checkpoints.ts';
import { createSigner, type Checkpoint } from '../../platform/audit/signature.ts';
import { verifyTrail } from '../../platform/audit/verify.ts';
import { commit, record } from '../../platform/commit.ts';
import { openDatabase } from '../../platform/database/database.ts';
import { notifyDeparture } from '../../workforce/departures/notify.ts';
import { confirmDepartures } from '../../workforce/departures/settle.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const folder = temporaryFolder();
afterAll(() => removeFolder(folder));
const security = await testbed.operator('SECURITY');
const { publicKeys } = testbed.services.signer;

const fileWith = (name: string, content: string | Buffer) => {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
};

describe('Art. 10, sole paragraph: a checkpoint kept elsewhere', () => {
  async function signedTrail() {
    const db = openDatabase(await scratchDatabase(), 1, createLog('error'));
    onTestFinished(() => db.destroy());
    const permit = { ...testbed.system, db };
    const append = async (count: number) => {
      for (let n = 0; n < count; n++) await record(permit, syncRequested, null, {});
    };
    await append(5);
    const checkpoints = [(await signCheckpoint(permit)) as Checkpoint];
    /** What the database's owner can do: cut the trail, and set its head back to match. */
    const cutTo = (id: number) =>
      sql
        .raw(
          `alter table audit_events disable trigger user; delete from audit_events where id > ${id};
          update audit_head set id = ${id}, hash = coalesce((select hash from audit_events where id = ${id}), '')`,
        )
        .execute(db);
    const forget = () => db.deleteFrom('auditCheckpoints').execute();
    return {
      db,
      permit,
      append,
      cutTo,
      forget,
      verify: () => verifyTrail(db, { publicKeys, checkpoints }),
    };
  }

  test.for([0, 3])('catches a tail cut back to event %i', async (id) => {
    const trail = await signedTrail();
    await trail.cutTo(id);
    await expect(signCheckpoint(trail.permit)).rejects.toThrow('does not verify');
    await trail.forget();
    expect(await verifyTrail(trail.db)).toMatchObject({ intact: true });
    expect(await trail.verify()).toEqual({ intact: false, id: id + 1, problem: 'missing' });
  });

  test('catches a chain rewritten with every hash recomputed', async () => {
    const trail = await signedTrail();
    await trail.cutTo(2);
    await trail.append(4);
    await expect(signCheckpoint(trail.permit)).rejects.toThrow('does not verify');
    await trail.forget();
    expect(await trail.verify()).toEqual({ intact: false, id: 5, problem: 'rewritten' });
  });

  test('is worth nothing under another key', async () => {
    const trail = await signedTrail();
    await trail.forget();
    await signCheckpoint({ ...trail.permit, signer: createSigner(Buffer.alloc(32)) });
    expect(await trail.verify()).toEqual({ intact: false, id: 5, problem: 'unsigned' });
  });
});

describe('the command line', () => {
  const audit = (args: string[], env: Record<string, string> = testbed.env) =>
    guarita(['audit', ...args], env).ended;

  test('an export verifies offline, and no edit, deletion or cut does', async () => {
    await deskOf(security.api).block(await testbed.person());
    await testbed.settled();
    const [{ output: exported }, { output: key }] = await Promise.all([
      audit(['export']),
      audit(['key']),
    ]);
    const lines = exported.trim().split('\n');
    const offline = (name: string, content: string | Buffer) =>
      audit(['verify', fileWith(name, content), `--public-key=${key.trim()}`], {});
    const verdicts = await Promise.all([
      offline('whole', Buffer.from(`\uFEFF${lines.join('\r\n')}`, 'utf16le')),
      offline('edited', exported.replace('THEFT', 'LOSS')),
      offline('deleted', lines.toSpliced(1, 1).join('\n')),
      offline('cut', lines.toSpliced(-2, 1).join('\n')),
      offline('unsigned', lines.slice(0, -2).join('\n')),
      offline('torn', exported.slice(0, -20)),
    ]);
    expect(verdicts).toEqual([
      { code: 0, output: expect.stringContaining(`Signed up to event ${lines.length - 1}.`) },
      ...[
        'is altered',
        'event 2 is missing',
        'is missing',
        'has no checkpoint',
        `line ${lines.length}:`,
      ].map((words) => ({ code: 1, output: expect.stringContaining(words) })),
    ]);
  });

  test('the console’s checkpoint verifies the database', async () => {
    const { name, base64 } = (await security.api.send('{ auditCheckpoint { name base64 } }'))
      .auditCheckpoint;
    const file = fileWith(name, Buffer.from(base64, 'base64'));
    const { id } = JSON.parse(readFileSync(file, 'utf8'));
    expect((await audit(['verify', '--checkpoint', file])).output).toContain(
      `Signed up to event ${id}.`,
    );
  });

  test('the stream follows new events from a given one', async () => {
    const stream = guarita(['audit', 'stream', '--after=2', '--follow'], testbed.env);
    onTestFinished(async () => void (await stream.stop()));
    await stream.until(() => stream.output().includes('"id":3'));
    const person = await testbed.person();
    await deskOf(security.api).suspend(person);
    await stream.until(() => stream.output().includes(person.login));
    const events = stream
      .output()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(events[0].id).toBe(3);
    expect(events).toContainEqual(
      expect.objectContaining({
        action: 'hold.placed',
        actor: expect.objectContaining({ login: security.login }),
      }),
    );
  });
});

test('a CSV has the list’s rows in the caller’s scope, with no formula, and is audited', async () => {
  const name = '=HYPERLINK("x"); Conceição';
  await Promise.all(['PR-TO', 'PR-GO'].map((unit) => testbed.person({ unit, name })));
  const helpdesk = await testbed.operator('HELPDESK', 'PR-TO');
  const { csv } = await helpdesk.api.send(
    '{ csv { accounts(filter: { q: "hyperlink" }) { base64 } } }',
  );
  const rows = parse(Buffer.from(csv.accounts.base64, 'base64'), {
    delimiter: ';',
    bom: true,
    columns: true,
  });
  expect(rows).toMatchObject([{ Name: `'${name}`, Unit: 'PR-TO' }]);
  const { auditEvents } = await security.api.send(
    '{ auditEvents(perPage: 1) { items { sentence } } }',
  );
  expect(auditEvents.items).toEqual([{ sentence: 'List exported: accounts. Rows: 1.' }]);
});

const DOSSIER = `query ($id: ID!, $holdId: ID) {
  dossier(accountId: $id, holdId: $holdId) { holds { kind } events { id action } checkpoint { id } }
}`;

test('an incident’s dossier starts a month before its hold, and is signed', async () => {
  const person = await testbed.person();
  await deskOf(security.api).suspend(person);
  await testbed.settled();
  testbed.clock.advance({ days: 40 });
  const api = await testbed.signedIn(security);
  const { id: holdId } = await deskOf(api).block(person);
  await testbed.settled();
  expect((await api.send(DOSSIER, { id: person.id })).dossier.holds).toHaveLength(2);
  const { holds, events, checkpoint } = (await api.send(DOSSIER, { id: person.id, holdId }))
    .dossier;
  expect(holds).toEqual([{ kind: 'COMPROMISE' }]);
  expect(events.filter(({ action }: { action: string }) => action === 'hold.placed')).toHaveLength(
    1,
  );
  expect(checkpoint.id).toBe(events.at(-1).id);
  expect(await api.refusal(DOSSIER, { id: security.id, holdId })).toMatchObject({
    code: 'NOT_FOUND',
  });
});

test('after the retention period a cancelled person is erased everywhere, and the chain verifies', async () => {
  const ERASE =
    'mutation ($id: ID!) { eraseAccount(accountId: $id, basis: "Tabela de temporalidade") { name erasedAt } }';
  const given = {
    name: 'Zoroastra Quixadá',
    login: 'zoroastra.q',
    cpf: '52998224725',
    employeeNumber: '9918273',
  };
  const person = await testbed.operator('OWNER', null, given);
  const colleague = await testbed.person();
  const [own, other] = [await systemScene(testbed, { owner: person }), await systemScene(testbed)];
  await own.grant(colleague, 'READ');
  await other.grant(person, 'READ');
  await testbed.anonymous().refusal(SIGN_IN, { login: person.login, password: 'Errada-123' });
  await (
    await testbed.signedIn(security)
  ).send(BLOCK, { id: person.id, note: 'Zoroastra perdeu o crachá' });
  const erase = async () => (await testbed.signedIn(security)).refusal(ERASE, { id: person.id });
  expect(await erase()).toMatchObject({ code: 'CONFLICT' });

  const notice = await notifyDeparture(testbed.system, {
    accountId: person.id,
    note: 'Exoneração de Zoroastra',
    processNumber: '1.00.000.007128/2014-52',
  });
  await testbed.settled();
  await confirmDepartures(testbed.system, [notice.id]);
  const checkpoints = [(await signCheckpoint(testbed.services)) as Checkpoint];
  testbed.clock.advance({ days: testbed.services.policy.retentionDays - 1 });
  expect((await erase()).message).toContain('must be kept until');
  testbed.clock.advance({ days: 2 });
  expect(await erase()).toBeNull();
  await testbed.settled();
  await testbed.sync();

  expect(await testbed.admin.exists(person.dn)).toBe(false);
  const stored = await everythingStored(testbed);
  for (const trace of ['zoroastra', 'quixad', given.cpf, given.employeeNumber]) {
    expect(stored.match(new RegExp(`.{0,300}${trace}.{0,40}`))?.[0]).toBeUndefined();
  }
  expect(stored).toContain(colleague.login);
  expect(await commit(testbed.system, (change) => firstUnused(change, [given.login]))).toBeNull();
  expect(await verifyTrail(testbed.services.db, { publicKeys, checkpoints })).toMatchObject({
    intact: true,
  });
  expect(await deskOf(await testbed.signedIn(security)).actions(person)).toContain('hold.placed');
});
