import { EventEmitter, once } from 'node:events';
import { sql } from 'kysely';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { reportCompromises } from '../../core/enforcement/holds/compromise.ts';
import { verifyTrail } from '../../core/platform/audit/verify.ts';
import { commit } from '../../core/platform/commit.ts';
import { after, before } from '../../core/platform/common/clock.ts';
import { idsOf } from '../../core/platform/common/collections.ts';
import { mayIdle, STALL_MS } from '../../core/platform/database/database.ts';
import { LocksLost, withLocks } from '../../core/platform/database/locks.ts';
import { fenced } from '../../core/platform/directory/fenced.ts';
import { BARRED } from '../../core/platform/directory/openldap/gate.ts';
import { mailEach } from '../../core/platform/mail/outbox.ts';
import { runJob } from '../../core/platform/tasks/run.ts';
import { sweep } from '../../core/platform/tasks/sweep.ts';
import { runWorkers } from '../../server/run-workers.ts';
import { readSettings } from '../../server/settings.ts';
import { deskOf } from '../support/operations.ts';
import { startTestbed, type TestPerson } from '../support/testbed.ts';

// What might stand in a block's way stays there until the block is through, so nothing here is timed.
const testbed = await startTestbed();
afterAll(() => testbed.close());
const { admin, services, system } = testbed;
const security = await testbed.operator('SECURITY');
const desk = deskOf(security.api);

const people = (count: number) =>
  Promise.all(Array.from({ length: count }, () => testbed.person()));
const isRefused = ({ dn, password }: TestPerson) =>
  expect.poll(() => admin.binds(dn, password)).toBe(false);

/** Holds the accounts' locks until `release`, after which it tries to reopen the first one's entry. */
async function holding(accounts: TestPerson[], yields: boolean) {
  const [entry] = await services.directory.findAccountsByLogin(accounts[0].login);
  const signals = new EventEmitter();
  const taken = once(signals, 'taken');
  const locks = { space: 'account', keys: idsOf(accounts), wait: true, yields };
  const ended = withLocks(services.db, locks, async ({ confirm }) => {
    const released = once(signals, 'released');
    signals.emit('taken');
    await released;
    await fenced(services.directory, confirm).writeGate(
      { ...entry, gate: { endTime: BARRED } },
      entry.gate,
    );
  });
  await taken;
  return { release: () => (signals.emit('released'), ended) };
}

test('a block takes its account from a routine batch, which can then write nothing', async () => {
  const batch = await people(3);
  const holder = await holding(batch, true);
  await desk.block(batch[0]);
  await isRefused(batch[0]);
  await expect(holder.release()).rejects.toThrow(LocksLost);
  expect(await admin.read(batch[0].dn, 'pwdEndTime')).toEqual([BARRED]);
});

test('blocks that wait for a lock leave the workers free for others', async () => {
  const [locked, other] = [await people(6), await testbed.person()];
  const holder = await holding(locked, false);
  for (const person of [...locked, other]) await desk.block(person);
  await isRefused(other);
  expect(await admin.binds(locked[1].dn, locked[1].password)).toBe(true);
  await holder.release();
  for (const person of locked) await isRefused(person);
});

test('a holder that falls silent loses its lock, and cannot undo the block when it wakes', async () => {
  const person = await testbed.person();
  const heartbeat = vi.spyOn(globalThis, 'setInterval');
  const holder = await holding([person], false);
  heartbeat.mock.calls.forEach(
    ([, everyMs], index) =>
      everyMs === STALL_MS / 7 && clearInterval(heartbeat.mock.results[index].value),
  );
  heartbeat.mockRestore();
  await desk.block(person);
  await isRefused(person);
  await expect(holder.release()).rejects.toThrow(LocksLost);
  expect(await admin.read(person.dn, 'pwdEndTime')).toEqual([BARRED]);
});

test('while the head of the audit chain is held, a block goes through and its events are kept', async () => {
  const person = await testbed.person();
  await services.db.transaction().execute(async (transaction) => {
    await mayIdle(transaction);
    await sql`select from audit_head for update`.execute(transaction);
    await desk.block(person);
    await isRefused(person);
    expect(await desk.actions(person)).not.toContain('hold.placed');
  });
  await testbed.settled();
  expect(await desk.actions(person)).toEqual(
    expect.arrayContaining(['hold.placed', 'hold.verified']),
  );
  expect(await verifyTrail(services.db)).toMatchObject({ intact: true });
});

test('a bulk block writes every bar before it replaces any password', async () => {
  const many = await people(8);
  await testbed.workers.stop();
  onTestFinished(() => testbed.workers.start());
  await reportCompromises(system, idsOf(many), { reason: 'LOSS' });
  const directory = { ...services.directory };
  const [bars, scrambles] = [
    vi.spyOn(directory, 'writeGate'),
    vi.spyOn(directory, 'scramblePassword'),
  ];
  await runJob({ ...services, directory }, { kind: 'reconcile-many', subjects: idsOf(many) });
  expect(bars.mock.invocationCallOrder[7]).toBeLessThan(scrambles.mock.invocationCallOrder[0]);
  for (const person of many) await isRefused(person);
});

test('the sweep adds no job to a lane that has a backlog', async () => {
  await testbed.workers.stop();
  onTestFinished(() => testbed.workers.start());
  const email = { subject: 'Lembrete', paragraphs: [] };
  await commit(system, async (change) => mailEach(change, Array(20).fill(security), email));
  await expect.poll(() => services.jobs.busyLanes()).toContain('mail');
  const nudge = vi.fn();
  await sweep({
    ...services,
    jobs: { ...services.jobs, nudge },
    clock: { now: () => after(testbed.clock.now(), { seconds: 30 }) },
  });
  expect(nudge.mock.calls.filter(([{ kind }]) => kind === 'send-mail')).toEqual([]);
});

test('a worker whose clock is an hour behind blocks at once, and the receipt’s times come from one clock', async () => {
  const person = await testbed.person();
  await testbed.workers.stop();
  onTestFinished(
    await runWorkers(readSettings(testbed.env), {
      now: () => before(testbed.clock.now(), { hours: 1 }),
    }),
  );
  const startedAt = performance.now();
  const hold = await desk.block(person);
  await isRefused(person);
  await expect.poll(async () => (await desk.receipt(hold)).state).toBe('VERIFIED');
  const { appliedAfterMs, verifiedAfterMs } = await desk.receipt(hold);
  expect(appliedAfterMs).toBeGreaterThan(0);
  expect(verifiedAfterMs).toBeGreaterThanOrEqual(appliedAfterMs);
  expect(verifiedAfterMs).toBeLessThan(2 * (performance.now() - startedAt));
});
