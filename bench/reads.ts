import { setTimeout as sleep } from 'node:timers/promises';
import { count, duration, percentile, ratioRow, timed, type Row } from './figures.ts';
import { operatorFor, type Screen, type ScreenName } from './screens.ts';
import type { World } from './world.ts';

export type ReadTimes = Map<ScreenName, number>;

/** The 95th percentile of each screen, one operator at a time. Of several roles, the slowest counts. */
export async function measureReads(
  world: World,
  screens: Screen[],
  samples: number,
): Promise<ReadTimes> {
  const slowest: ReadTimes = new Map();
  await world.idle();
  for (const { name, role, open } of screens) {
    const api = await operatorFor(world, role);
    const times: number[] = [];
    for (let turn = 0; turn < samples * 1.2; turn++) times.push(await timed(() => open(api, turn)));
    slowest.set(name, Math.max(slowest.get(name) ?? 0, percentile(times.slice(-samples), 95)));
  }
  return slowest;
}

export function compareReads(large: ReadTimes, small: ReadTimes): Row[] {
  return [...large].map(([name, ms]) =>
    ratioRow(`${name}, 95th percentile, at ten times the data`, ms, small.get(name) ?? NaN, 2),
  );
}

/** Operators who never pause: each opens one screen after another, and one in fifty actions is a block. */
export async function measureCrowd(
  world: World,
  screens: Screen[],
  operators: number,
  seconds: number,
): Promise<Row[]> {
  const roles = screens.map(({ role }) => role);
  const desks = [];
  for (let seat = 0; seat < operators; seat++) {
    const role = roles[seat % roles.length] ?? 'HELPDESK';
    desks.push({
      role,
      api: await operatorFor(world, role),
      own: screens.filter((screen) => screen.role === role),
    });
  }
  const victims = await world.accountsOf(world.people.of.granted);
  const block = 'mutation ($id: ID!) { reportCompromise(accountId: $id, reason: LOSS) { id } }';
  const times: number[] = [];
  const errors: unknown[] = [];
  let isOver = false;
  let turn = 0;
  await Promise.all([
    sleep(seconds * 1000).then(() => (isOver = true)),
    ...desks.map(async ({ role, api, own }) => {
      for (let step = 0; !isOver; step++) {
        const { id } = victims[++turn % victims.length] ?? {};
        const act =
          role === 'HELPDESK' && turn % 25 === 0
            ? api.send(block, { id })
            : own[step % own.length]?.open(api, turn);
        times.push(await timed(async () => act?.catch((error: unknown) => errors.push(error))));
      }
    }),
  ]);
  if (errors.length > 0) console.error(errors[0]);
  const percentiles = [50, 95, 99].map((rank) => duration(percentile(times, rank))).join(', ');
  return [
    {
      what: `${operators} operators for ${seconds} s: screens a second; median, 95th, 99th`,
      measured: `${count(Math.round(times.length / seconds))}; ${percentiles}`,
      baseline: '',
      result: `${errors.length} errors`,
      target: 'no errors',
      met: errors.length === 0,
    },
  ];
}
