import { setTimeout as sleep } from 'node:timers/promises';
import { Attribute, Change } from 'ldapts';
import type { Account } from '../core/identity/accounts/account.ts';
import { BARRED } from '../core/platform/directory/openldap/gate.ts';
import { checkOffboarded, hire } from './departures.ts';
import { count, duration, percentile, ratioRow, timed, until, type Row } from './figures.ts';
import { ANONYMOUS_CALLERS, duringFlood } from './flood.ts';
import type { Scene } from './obstacles.ts';
import { withClients } from './raw-directory.ts';
import { BLOCK, POLL_MS } from './stopwatch.ts';
import type { World } from './world.ts';

const BAR = new Change({
  operation: 'replace',
  modification: new Attribute({ type: 'pwdEndTime', values: [BARRED] }),
});
/** Each sample starts on a machine that has finished the last one. */
const PAUSE_MS = 150;

export async function measureBlocks(world: World, { loaded }: { loaded: boolean }): Promise<Row[]> {
  const { blocked, backlog } = world.people.of;
  const victims = await world.accountsOf(blocked);
  const samples = Math.floor(victims.length / 6);
  const helpdesk = await world.operator('HELPDESK');
  const endContract = loaded ? await hire(world, backlog) : null;
  await world.idle();

  return withClients(world.ldap, async (service, isRefused) => {
    /** From sending the write until the person's own password is refused. */
    async function sample(write: (victim: Account) => Promise<unknown>): Promise<number> {
      const victim = victims.pop() as Account;
      if (await isRefused(victim.dn)) throw new Error(`${victim.dn} is refused already.`);
      await sleep(PAUSE_MS);
      return timed(async () => {
        await write(victim);
        await until(() => isRefused(victim.dn), POLL_MS);
      });
    }
    const block = (): Promise<number> => sample(({ id }) => helpdesk.send(BLOCK, { id }));

    for (let warmUp = 0; warmUp < samples / 5; warmUp++) await block();
    const [idle, raw, busy]: [number[], number[], number[]] = [[], [], []];
    while (idle.length < samples) {
      idle.push(await block());
      raw.push(await sample(({ dn }) => service.modify(dn, BAR)));
    }
    const median = ratioRow(
      'block: request to first refused bind, median',
      percentile(idle, 50),
      percentile(raw, 50),
      4,
    );
    const flooded: number[] = [];
    await duringFlood(world, async () => {
      while (flooded.length < samples / 5) flooded.push(await block());
    });
    const underFlood = ratioRow(
      `the same while ${ANONYMOUS_CALLERS} anonymous callers flood sign-in and password checks`,
      percentile(flooded, 50),
      percentile(idle, 50),
    );
    if (!endContract) return [median, underFlood];

    let isBusy = true;
    const ended = endContract().finally(() => (isBusy = false));
    while (isBusy && victims.length > 0) busy.push(await block());
    await ended;
    await checkOffboarded(world, backlog);
    const what = `the same, 99th percentile of ${count(busy.length)} during ${count(backlog.length)} departures`;
    const tail = ratioRow(what, percentile(busy, 99), percentile(idle, 99), 3);
    return [
      median,
      underFlood,
      { ...tail, measured: `${tail.measured} (slowest: ${duration(Math.max(...busy))})` },
    ];
  });
}

const QUIET_MS = 10_000;

/** A block and a bare modify in turns, each after a time in which nobody asked for anything. */
export function measureAfterQuiet({ world, watch, sized }: Scene): Promise<Row> {
  return withClients(world.ldap, async (service) => {
    const [ours, raw]: [number[], number[]] = [[], []];
    for (let warmUp = 0; warmUp < sized(50); warmUp++) await watch.block();
    await world.idle();
    while (ours.length < sized(5)) {
      await sleep(QUIET_MS);
      ours.push(await watch.block());
      const [victim] = watch.take(1) as [Account];
      await sleep(QUIET_MS);
      raw.push(
        await timed(async () => {
          await service.modify(victim.dn, BAR);
          await watch.untilRefused([victim]);
        }),
      );
    }
    return ratioRow(
      'a block after 10 s of quiet, median',
      percentile(ours, 50),
      percentile(raw, 50),
      5,
    );
  });
}
