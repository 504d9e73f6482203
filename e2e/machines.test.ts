import { expect, onTestFinished, test } from 'vitest';
import { commit } from '../core/platform/commit.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { apiClient } from './support/api.ts';
import { started } from './support/command-line.ts';
import { deskOf } from './support/operations.ts';
import { startRedis } from './support/redis.ts';
import { startTestbed } from './support/testbed.ts';

test.for(['PostgreSQL', 'Redis'])(
  'two servers and two workers share the work on %s, and do it once',
  async (backend) => {
    const redis = backend === 'Redis' ? await startRedis() : null;
    onTestFinished(() => redis?.stop());
    const testbed = await startTestbed({ env: { GUARITA_REDIS_URL: redis?.url ?? '' } });
    onTestFinished(testbed.close);
    await testbed.settled();
    await testbed.workers.stop();
    const ports = [await freePort(), await freePort()];
    const processes = await Promise.all(
      ports.flatMap((port) => [
        started('serve', { ...testbed.env, GUARITA_PORT: String(port) }),
        started('worker', testbed.env),
      ]),
    );
    onTestFinished(async () => void (await Promise.all(processes.map((each) => each.stop()))));

    const { api } = await testbed.operator('HELPDESK');
    const desks = ports.map((port) => deskOf(apiClient(`http://127.0.0.1:${port}`, api.cookie())));
    const people = await Promise.all(Array.from({ length: 16 }, () => testbed.person()));
    const blockAt = (some: typeof people) =>
      Promise.all(some.flatMap((person) => desks.map((desk) => desk.block(person))));
    await blockAt(people.slice(0, 8));
    const [, firstWorker] = processes;
    const [drained] = await Promise.all([firstWorker?.stop('SIGTERM'), blockAt(people.slice(8))]);
    expect(drained).toMatchObject({ code: 0 });
    processes.push(await started('worker', testbed.env));
    await testbed.settled();
    for (const person of people) {
      expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
      expect(await testbed.admin.read(person.dn, 'pwdHistory')).toHaveLength(1);
      expect(testbed.mailTo(person)).toHaveLength(1);
    }

    const runs = () => testbed.services.db.selectFrom('syncRuns').select('id').execute();
    const before = (await runs()).length;
    await commit(testbed.system, async (change) =>
      change.schedule('start-sync', '', new Date(Date.now() + 300)),
    );
    await expect.poll(runs).toHaveLength(before + 1);
    await testbed.settled();
    expect(await runs()).toHaveLength(before + 1);

    await redis?.stop();
    const ends = await Promise.all(processes.map((each) => each.stop('SIGTERM')));
    expect(ends.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0]);
  },
);
