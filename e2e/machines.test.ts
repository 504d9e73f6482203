import { expect, onTestFinished, test } from 'vitest';
import { commit } from '../core/commit.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { apiClient } from './support/api.ts';
import { started } from './support/command-line.ts';
import { deskOf } from './support/operations.ts';
import { startRedis } from './support/redis.ts';
import { startStage } from './support/stage.ts';

test.for(['PostgreSQL', 'Redis'])(
  'two servers and two workers share the work on %s, and do it once',
  async (backend) => {
    const redis = backend === 'Redis' ? await startRedis() : null;
    onTestFinished(() => redis?.stop());
    const stage = await startStage({ env: { GUARITA_REDIS_URL: redis?.url ?? '' } });
    onTestFinished(stage.close);
    await stage.settled();
    await stage.workers.stop();
    const ports = [await freePort(), await freePort()];
    const processes = await Promise.all(
      ports.flatMap((port) => [
        started('serve', { ...stage.env, GUARITA_PORT: String(port) }),
        started('worker', stage.env),
      ]),
    );
    onTestFinished(async () => void (await Promise.all(processes.map((each) => each.stop()))));

    const { api } = await stage.operator('HELPDESK');
    const desks = ports.map((port) => deskOf(apiClient(`http://127.0.0.1:${port}`, api.cookie())));
    const people = await Promise.all(Array.from({ length: 16 }, () => stage.person()));
    const blockAt = (some: typeof people) =>
      Promise.all(some.flatMap((person) => desks.map((desk) => desk.block(person))));
    await blockAt(people.slice(0, 8));
    const [, firstWorker] = processes;
    const [drained] = await Promise.all([firstWorker?.stop('SIGTERM'), blockAt(people.slice(8))]);
    expect(drained).toMatchObject({ code: 0 });
    processes.push(await started('worker', stage.env));
    await stage.settled();
    for (const person of people) {
      expect(await stage.admin.binds(person.dn, person.password)).toBe(false);
      expect(await stage.admin.read(person.dn, 'pwdHistory')).toHaveLength(1);
      expect(stage.mailTo(person)).toHaveLength(1);
    }

    const runs = () => stage.services.db.selectFrom('syncRuns').select('id').execute();
    const before = (await runs()).length;
    await commit(stage.system, async (change) =>
      change.schedule('start-sync', '', new Date(Date.now() + 300)),
    );
    await expect.poll(runs).toHaveLength(before + 1);
    await stage.settled();
    expect(await runs()).toHaveLength(before + 1);

    await redis?.stop();
    const ends = await Promise.all(processes.map((each) => each.stop('SIGTERM')));
    expect(ends.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0]);
  },
);
