import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { apiClient, SIGN_IN } from '../../../e2e/support/api.ts';
import { END_GRANT, systemScene } from '../../../e2e/support/catalogue.ts';
import { guarita } from '../../../e2e/support/command-line.ts';
import { deskOf, UNLOCK, VIEWER } from '../../../e2e/support/operations.ts';
import { enrolOwnFactor } from '../../../e2e/support/portal.ts';
import { sealed } from '../../../e2e/support/stored.ts';
import { removeFolder, temporaryFolder } from '../../../e2e/support/temporary-folder.ts';
import { scratchDatabase, startTestbed } from '../../../e2e/support/testbed.ts';
import { currentFindings } from '../../access/drift/findings.ts';
import { secondFactorsOf } from '../../credentials/second-factor/totp.ts';
import { verifyTrail } from '../../platform/audit/verify.ts';
import { listPendingTasks } from '../operations/pending.ts';
import { confirmRestore, discardOpening } from './quarantine.ts';

const testbed = await startTestbed();
afterAll(() => testbed.close());
const folder = temporaryFolder();
afterAll(() => removeFolder(folder));
const file = join(folder, 'guarita.backup');
const { admin } = testbed;
const run = (args: string[], env = {}) => guarita(args, { ...testbed.env, ...env }).ended;

/** Another Guarita over the same directory. */
async function testbedWith(env: Record<string, string>) {
  const directory = Promise.resolve({ ldap: testbed.ldap, admin, discard: async () => {} });
  const other = await startTestbed({
    directory,
    env: { GUARITA_ENCRYPTION_KEY: testbed.env.GUARITA_ENCRYPTION_KEY ?? '', ...env },
  });
  onTestFinished(other.close);
  return other;
}

test('a restore brings everything back, and re-enables and re-grants nothing unasked', async () => {
  const security = await testbed.operator('SECURITY');
  const desk = deskOf(security.api);
  const scene = await systemScene(testbed, { revertsDrift: true });
  const [revoked, blocked, released, wanted] = [
    await testbed.person(),
    await testbed.person(),
    await testbed.person(),
    await testbed.person(),
  ];
  const grant = await scene.grant(revoked, 'READ');
  await desk.suspend(released);
  await testbed.settled();
  await testbed.workers.stop();
  await desk.release(released);
  await scene.decide(await scene.ask(wanted, 'OPERATE'));
  for (const person of [blocked, revoked])
    await enrolOwnFactor(testbed, await testbed.signedIn(person, false), person.password);
  const events = await verifyTrail(testbed.services.db);
  expect(await run(['backup', file])).toMatchObject({ code: 0 });

  // What the backup never learns of.
  await desk.suspend(released);
  await sql`delete from group_orders`.execute(testbed.services.db);
  await testbed.workers.start();
  await scene.owner.api.send(END_GRANT, { id: grant.id, note: 'Saiu do setor' });
  await desk.block(blocked);
  await testbed.settled();
  await testbed.workers.stop();
  await admin.replace(scene.groups.OPERATE.dn, 'member', '');

  expect(await run(['restore', file])).toMatchObject({
    code: 1,
    output: expect.stringContaining('not empty'),
  });
  const target = { GUARITA_DATABASE_URL: await scratchDatabase('template0') };
  writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -400));
  expect(await run(['restore', `${file}.cut`], target)).toMatchObject({
    code: 1,
    output: expect.stringContaining('Nothing was loaded'),
  });
  expect(await run(['restore', file], target)).toMatchObject({ code: 0 });

  const restored = await testbedWith(target);
  restored.clock.advance({ minutes: 1 });
  expect(await verifyTrail(restored.services.db)).toMatchObject({ intact: true });
  const last = (await sealed(restored.services.db))
    .selectFrom('auditEvents')
    .select('hash')
    .where('id', '=', events.intact ? events.events : 0);
  expect(await last.executeTakeFirst()).toEqual({ hash: events.intact && events.hash });
  await expect
    .poll(async () => {
      const { items } = await listPendingTasks(restored.system, {});
      return new Set(
        items
          .filter(({ failure }) => failure?.fault === 'RESTORED')
          .map(({ accountId }) => accountId),
      );
    })
    .toEqual(new Set([released.id, wanted.id]));
  expect(await scene.isMember(wanted, 'OPERATE')).toBe(false);
  expect(await apiClient(restored.url, security.api.cookie()).send(VIEWER)).toEqual({
    viewer: null,
  });
  const api = restored.anonymous();
  await api.send(SIGN_IN, { ...security, code: security.code() });
  expect(await api.refusal(UNLOCK, { id: blocked.id })).toMatchObject({ code: 'FORBIDDEN' });

  await discardOpening(restored.system, released.id);
  await expect
    .poll(() =>
      confirmRestore(restored.system).then(
        () => true,
        () => false,
      ),
    )
    .toBe(true);
  await restored.settled();
  expect(await scene.isMember(wanted, 'OPERATE')).toBe(true);
  expect(await scene.isMember(revoked, 'READ')).toBe(false);
  expect(await currentFindings(restored.services)).toMatchObject([
    { accountId: revoked.id, heldBack: true },
  ]);
  for (const { dn, password } of [blocked, released])
    expect(await admin.binds(dn, password)).toBe(false);
  expect(await admin.read(blocked.dn, 'pwdEndTime')).toHaveLength(1);
  expect(await api.refusal(UNLOCK, { id: wanted.id })).toBeNull();
  // The block voided a second factor after the backup.
  const factors = await secondFactorsOf(restored.services, [blocked.id, revoked.id]);
  expect([...factors.keys()]).toEqual([revoked.id]);
});

test('the encryption key is rotated without anyone losing their second factor', async () => {
  const person = await testbed.person();
  const { code, backupCodes } = await enrolOwnFactor(
    testbed,
    await testbed.signedIn(person, false),
    person.password,
  );
  const { GUARITA_DATABASE_URL = '', GUARITA_ENCRYPTION_KEY: old = '' } = testbed.env;
  const keyFile = join(folder, 'key');
  writeFileSync(keyFile, `${'B'.repeat(42)}A=\r\n`);
  const renewed = {
    GUARITA_DATABASE_URL,
    GUARITA_ENCRYPTION_KEY: '',
    GUARITA_ENCRYPTION_KEY_FILE: keyFile,
  };
  const both = { ...renewed, GUARITA_PREVIOUS_ENCRYPTION_KEYS: old };
  await (await testbedWith(both)).anonymous().send(SIGN_IN, { ...person, code: backupCodes[0] });

  expect(await run(['rotate-key'], both)).toMatchObject({ code: 0 });
  const after = await testbedWith(renewed);
  const fresh = code();
  after.clock.set(testbed.clock.now());
  expect(await after.anonymous().refusal(SIGN_IN, { ...person, code: fresh })).toBeNull();
  expect(await run(['audit', 'verify'], renewed)).toMatchObject({
    code: 0,
    output: expect.stringContaining('Signed up to'),
  });
});
