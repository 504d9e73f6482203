import { availableParallelism, cpus, totalmem } from 'node:os';
import { Argument, program } from 'commander';
import { syncAll } from '../core/identity/sync/read-directory.ts';
import { measureColdStart, measureThroughput, withBaseline } from './against-baseline.ts';
import { measureAfterQuiet, measureBlocks } from './blocks.ts';
import { measureBulk } from './bulk.ts';
import { measureOffboarding } from './departures.ts';
import { measureExpiry } from './expiry.ts';
import { table, type Row } from './figures.ts';
import { addHistory } from './history.ts';
import { measureMemory } from './memory.ts';
import { measureFarObstacles, measureNearObstacles } from './obstacles.ts';
import { compareReads, measureCrowd, measureReads, type ReadTimes } from './reads.ts';
import { countScreens } from './screen-counts.ts';
import { recordScreens } from './screens.ts';
import { withStopwatch } from './stopwatch.ts';
import { compareSyncs, measureSync } from './sync.ts';
import { withWorld, type World } from './world.ts';

const PARTS = [
  'sync',
  'expiry',
  'block',
  'backlog',
  'quiet',
  'bulk',
  'obstacles',
  'distance',
  'offboard',
  'large',
  'reads',
  'crowd',
  'memory',
  'counts',
  'screens',
  'cold',
] as const;
const ACCOUNTS = 25_000;

program
  .name('npm run bench --')
  .addArgument(new Argument('[parts...]', 'what to measure; by default everything').choices(PARTS))
  .option('--small', 'a twenty-fifth of the size, to check that the benchmark itself works')
  .option('--baseline <checkout>', 'a built checkout of the release, for `screens` and `cold`')
  .parse();
const wants = (part: (typeof PARTS)[number]): boolean =>
  program.args.length === 0 || program.args.includes(part);
const scale = program.opts().small ? 0.04 : 1;
const sized = (amount: number): number => Math.ceil(amount * scale);

const { baseline } = program.opts<{ baseline?: string }>();

const rows: Row[] = [];

function step<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
  console.error(`${new Date().toTimeString().slice(0, 8)} ${title}…`);
  return work();
}

async function timeReads(world: World): Promise<ReadTimes> {
  await step('Adding history', () => addHistory(world));
  return step('Reading', async () => measureReads(world, await recordScreens(world), sized(300)));
}

const small = await withWorld(sized(ACCOUNTS), async (world) => {
  const sync = await step('Syncing', () => measureSync(world));
  if (baseline && (wants('screens') || wants('cold'))) {
    await step('Comparing with the baseline', () =>
      withBaseline(baseline, sized(ACCOUNTS), async (released) => {
        if (wants('screens'))
          rows.push(...(await measureThroughput([world, released], sized(20), scale < 1 ? 1 : 6)));
        if (wants('cold')) rows.push(...(await measureColdStart([world, released])));
      }),
    );
  }
  const reads = wants('reads') ? await timeReads(world) : null;
  const expiry = wants('expiry') ? await step('Ending grants', () => measureExpiry(world)) : [];
  if (wants('block') || wants('backlog')) {
    rows.push(
      ...(await step('Blocking', () => measureBlocks(world, { loaded: wants('backlog') }))),
    );
  }
  if (wants('offboard')) rows.push(...(await step('Offboarding', () => measureOffboarding(world))));
  rows.push(...expiry, ...(wants('sync') ? sync.rows : []));
  const crowd = wants('crowd')
    ? await step('Crowding', async () =>
        measureCrowd(world, await recordScreens(world), sized(100), sized(60)),
      )
    : [];
  return { sync, reads, crowd };
});

// These block thousands of people and replace the processes, so they get an installation of their own.
if ((['quiet', 'bulk', 'obstacles', 'distance'] as const).some(wants)) {
  await withWorld(sized(ACCOUNTS), async (world) => {
    await step('Loading people to block', () => syncAll(world.system));
    await withStopwatch(world, async (watch) => {
      const scene = { world, watch, sized };
      if (wants('quiet'))
        rows.push(await step('Blocking after quiet', () => measureAfterQuiet(scene)));
      if (wants('bulk')) rows.push(await step('Blocking many', () => measureBulk(scene)));
      if (wants('obstacles'))
        rows.push(...(await step('Blocking past obstacles', () => measureNearObstacles(scene))));
      if (wants('distance'))
        rows.push(...(await step('Blocking from afar', () => measureFarObstacles(scene))));
    });
  });
}

if (wants('large') || small.reads) {
  await step('Loading ten times as many', () =>
    withWorld(sized(ACCOUNTS * 10), async (world) => {
      rows.push(...compareSyncs(await step('Syncing', () => measureSync(world)), small.sync));
      if (small.reads) rows.push(...compareReads(await timeReads(world), small.reads));
    }),
  );
}

if (wants('memory'))
  rows.push(
    ...(await step('Weighing the largest jobs', () => measureMemory(sized(ACCOUNTS * 10)))),
  );
if (wants('counts')) rows.push(...(await step('Counting for each screen', countScreens)));

const memory = `${Math.round(totalmem() / 1024 ** 3)} GiB`;
console.log(
  `\n${availableParallelism()} × ${cpus()[0]?.model}, ${memory}, Node.js ${process.version}\n`,
);
console.log(table([...rows, ...small.crowd]));
