import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { placeHolds } from '../core/enforcement/holds/place.ts';
import type { Account } from '../core/identity/accounts/account.ts';
import { commit } from '../core/platform/commit.ts';
import { mayIdle } from '../core/platform/database/database.ts';
import { mailEach, type Email } from '../core/platform/mail/outbox.ts';
import type { TaskKind } from '../core/platform/tasks/kinds.ts';
import { started } from '../e2e/support/command-line.ts';
import { LOOPBACK } from '../server/sandbox/ports.ts';
import { count, duration, percentile, ratioRow, until, type Row } from './figures.ts';
import { startDelayingProxy, startSilentServer } from './listeners.ts';
import { settled, type Stopwatch } from './stopwatch.ts';
import type { World } from './world.ts';

const DISTANCE_MS = 50;
const TARGET = 3;
const STALL_TARGET_MS = 10_000;
const BATCH = 100;
const MAIL_OWED = 2000;
const SLOW_CLOCK = new URL('slow-clock.js', import.meta.url).href;

/** `sized` scales an amount to the size of the run. */
export interface Scene {
  world: World;
  watch: Stopwatch;
  sized(amount: number): number;
}

async function median(
  { world }: Scene,
  samples: number,
  sample: () => Promise<number>,
): Promise<number> {
  const times: number[] = [];
  while (times.length < samples) {
    await settled(world);
    times.push(await sample());
  }
  return percentile(times, 50);
}

/** The median of single blocks, after a third as many to warm the processes. */
async function blocks(scene: Scene, samples: number): Promise<number> {
  await median(scene, Math.ceil(samples / 3), scene.watch.block);
  return median(scene, samples, scene.watch.block);
}

function afterBulk(scene: Scene, samples: number): Promise<number> {
  const { watch, sized } = scene;
  return median(scene, samples, async () => {
    await watch.blockMany(watch.take(sized(500)));
    return watch.block();
  });
}

/** Has a worker block a batch that also carries one person who is not blocked. Returns them once it holds the locks. */
async function startBatch(
  { world: { system }, watch }: Scene,
  task: TaskKind,
  size: number,
): Promise<Account> {
  const [member, ...others] = watch.take(size) as [Account, ...Account[]];
  await commit(system, async (change) => {
    await placeHolds(change, others, { kind: 'COMPROMISE', reason: 'LOSS', note: null }, task);
    change.schedule(task, member.id);
  });
  const locks = sql`select from pg_locks where locktype = 'advisory' group by pid having count(*) >= ${size}`;
  await until(async () => (await locks.execute(system.db)).rows.length > 0, 5);
  return member;
}

/** Each condition starts from new processes, and so does the baseline. */
export async function measureNearObstacles(scene: Scene): Promise<Row[]> {
  const { world, sized } = scene;
  const { system } = world;
  const samples = Math.max(3, sized(30));
  const row = (when: string, ms: number): Row => ratioRow(`a block ${when}`, ms, idle, TARGET);

  await world.restart();
  const idle = await blocks(scene, samples);
  const rows = [row(`just after one of ${sized(500)}`, await afterBulk(scene, 3))];
  await settled(world);

  await world.restart();
  await system.db.transaction().execute(async (transaction) => {
    await mayIdle(transaction);
    await sql`select from audit_head for update`.execute(transaction);
    rows.push(row('while the head of the audit chain is held', await blocks(scene, samples)));
  });

  await world.restart({ worker: { NODE_OPTIONS: `--import ${SLOW_CLOCK}` } });
  rows.push(row('with the worker’s clock 2 minutes behind', await blocks(scene, samples)));

  const relay = await startSilentServer();
  try {
    await world.restart({ worker: { GUARITA_SMTP_URL: `smtp://${LOOPBACK}:${relay.port}` } });
    const readers = Array<Email['to']>(sized(MAIL_OWED)).fill({
      name: 'Fulano',
      email: 'fulano@example.org',
    });
    await commit(system, (change) =>
      mailEach(change, readers, { subject: 'Lembrete', paragraphs: [] }),
    );
    rows.push(
      row(
        `while ${count(readers.length)} emails wait for a relay that hangs`,
        await blocks(scene, samples),
      ),
    );
    // Sending them would load whatever is measured next.
    await system.db.deleteFrom('outbox').execute();
  } finally {
    relay.close();
  }
  await world.restart();
  await world.idle();
  return rows;
}

export async function measureFarObstacles(scene: Scene): Promise<Row[]> {
  const { world, watch, sized } = scene;
  const batch = Math.max(10, sized(BATCH));
  const proxy = await startDelayingProxy(world.ldap.url, DISTANCE_MS);
  const far = { GUARITA_LDAP_URL: `ldap://${LOOPBACK}:${proxy.port}` };
  const row = (when: string, ms: number): Row =>
    ratioRow(`${DISTANCE_MS} ms from the directory, a block ${when}`, ms, idle, TARGET);
  let idle = NaN;
  try {
    await world.restart({ serve: far, worker: far });
    idle = await blocks(scene, Math.max(3, sized(12)));
    const inBatch = await median(scene, 3, async () => {
      const member = await startBatch(scene, 'reconcile', batch);
      return Math.max(...(await Promise.all([watch.block(member), watch.block()])));
    });
    const bulk = await afterBulk(scene, 1);
    await settled(world);
    const { own, others } = await withFrozenHolder(scene, far, batch);
    await settled(world);
    await world.restart();
    return [
      row('inside a routine batch, or beside that one', inBatch),
      row(`just after one of ${sized(500)}`, bulk),
      row('while a frozen worker holds other accounts', others),
      {
        what: 'a block of an account that the frozen worker holds',
        measured: duration(own),
        baseline: '',
        result: duration(own),
        target: '10 s',
        met: own <= STALL_TARGET_MS,
      },
    ];
  } finally {
    proxy.close();
  }
}

/** A second worker is frozen in a bulk block, whose locks nothing may evict. */
async function withFrozenHolder(
  scene: Scene,
  settings: Record<string, string>,
  batch: number,
): Promise<{ own: number; others: number }> {
  const { world, watch } = scene;
  const holder = await started('worker', { ...world.env, ...settings });
  const usual = world.workerPid();
  try {
    // The usual worker pauses, so that the second one gets the batch.
    process.kill(usual, 'SIGSTOP');
    const member = await startBatch(scene, 'reconcile-many', batch);
    process.kill(holder.pid as number, 'SIGSTOP');
    process.kill(usual, 'SIGCONT');
    let isHeld = true;
    const own = watch.block(member).finally(() => (isHeld = false));
    const others: number[] = [];
    do others.push(await watch.block());
    while (await sleep(500).then(() => isHeld));
    return { own: await own, others: percentile(others, 50) };
  } finally {
    process.kill(usual, 'SIGCONT');
    await holder.stop('SIGKILL');
  }
}
