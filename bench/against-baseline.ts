import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../e2e/support/chromium.ts';
import { connect, type Api } from './api.ts';
import { count, percentile, ratioRow, type Row } from './figures.ts';
import { openTab, recordScreens, type Screen } from './screens.ts';
import type { measureSync } from './sync.ts';
import type { withWorld, World } from './world.ts';

const ROUNDS = 3;
const COLD_STARTS = 9;

/** Runs `work` beside a synced world that the benchmark of another built checkout has started. */
export async function withBaseline<Result>(
  checkout: string,
  size: number,
  work: (baseline: World) => Promise<Result>,
): Promise<Result> {
  const load = (file: string): Promise<unknown> =>
    import(pathToFileURL(resolve(checkout, 'bench', file)).href);
  const worlds = (await load('world.ts')) as { withWorld: typeof withWorld };
  const syncs = (await load('sync.ts')) as { measureSync: typeof measureSync };
  return worlds.withWorld(size, async (baseline) => {
    await syncs.measureSync(baseline);
    return work(baseline);
  });
}

async function screensASecond(apis: Api[], screens: Screen[], seconds: number): Promise<number> {
  const start = performance.now();
  let turn = 0;
  await Promise.all(
    apis.map(async (api) => {
      while (performance.now() - start < seconds * 1000) {
        const own = turn++;
        for (const { open } of screens) await open(api, own);
      }
    }),
  );
  return (turn * screens.length * 1000) / (performance.now() - start);
}

/** Operators who search and open an account without pause, on each server in turn. */
export async function measureThroughput(
  worlds: [own: World, baseline: World],
  operators: number,
  seconds: number,
): Promise<Row[]> {
  const sides = [];
  for (const world of worlds) {
    const apis: Api[] = [];
    while (apis.length < operators)
      apis.push(connect(world.url, (await world.operator('HELPDESK')).cookie()));
    sides.push({
      apis,
      screens: await recordScreens(world, ['search', 'account page']),
      rates: [] as number[],
    });
    await world.idle();
  }
  // The first round warms both up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { apis, screens, rates } of sides)
      rates.push(await screensASecond(apis, screens, seconds));
  }
  const [own = NaN, baseline = NaN] = sides.map(({ rates }) => percentile(rates.slice(1), 50));
  return [
    {
      what: `search and account page, ${operators} operators: screens a second`,
      measured: count(Math.round(own)),
      baseline: count(Math.round(baseline)),
      result: `${(own / baseline).toFixed(2)}×`,
      target: 'at least 3×',
      met: own >= 3 * baseline,
    },
  ];
}

/** From the navigation, by the page's own clock, until the search box has the focus. */
const WATCH_SEARCH_BOX = `window.usable = new Promise((resolve) => addEventListener('focusin', ({ target }) => {
  if (target.type === 'search') resolve(performance.now());
}))`;

export async function measureColdStart(worlds: [own: World, baseline: World]): Promise<Row[]> {
  const sides = [];
  for (const world of worlds) {
    sides.push({ url: world.url, api: await world.operator('HELPDESK'), times: [] as number[] });
    await world.idle();
  }
  const chromium = await launchChromium();
  try {
    for (let round = 0; round < COLD_STARTS; round++) {
      for (const { url, api, times } of sides) {
        const page = await openTab(chromium, url, api);
        await page.addInitScript(WATCH_SEARCH_BOX);
        await page.goto('/', { waitUntil: 'commit' });
        times.push(await page.evaluate<number>('window.usable'));
        await page.context().close();
      }
    }
  } finally {
    await chromium.close();
  }
  const [own = NaN, baseline = NaN] = sides.map(({ times }) => percentile(times, 50));
  return [ratioRow('cold browser to a usable search box, median', own, baseline, 0.5)];
}
