import { expect } from 'vitest';
import type { SystemScene } from '../support/catalogue.ts';
import { sealed } from '../support/stored.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';
import { Expected } from './model.ts';
import { nextRound } from './rounds.ts';

export type World = Awaited<ReturnType<typeof newWorld>>;
export type Subject = TestPerson & { model: Expected; departureId: string };

/** Two new people, the model of each, and the workers' switch. */
export async function newWorld(testbed: Testbed, scene: SystemScene) {
  const { admin, workers } = testbed;
  const { db } = testbed.services;
  const people: Subject[] = [];
  for (const person of [await testbed.person(), await testbed.person()])
    people.push({ ...person, model: new Expected(), departureId: '' });
  let isRunning = true;

  async function openFindings({ id }: Subject) {
    const findings = db.selectFrom('driftFindings').select('id').where('state', '=', 'OPEN');
    return (await findings.where('accountId', '=', id).execute()).map((each) => each.id);
  }

  async function observe(person: Subject) {
    const { dn } = person;
    return {
      barred: (await admin.read(dn, 'pwdEndTime')).length > 0,
      disabled: (await admin.read(dn, 'pwdAccountLockedTime')).includes('000001010000Z'),
      READ: await scene.isMember(person, 'READ'),
      OPERATE: await scene.isMember(person, 'OPERATE'),
      openFindings: (await openFindings(person)).length,
    };
  }

  /** Lets the workers catch up, and compares the directory with the model. */
  async function check() {
    await workers.start();
    isRunning = true;
    await nextRound(testbed);
    for (const person of people) {
      const { model, dn, password } = person;
      expect(await observe(person)).toEqual(model.converge());
      if (model.knowsPassword || !model.isOpen)
        expect(await admin.binds(dn, password), 'the bind').toBe(model.isOpen);
    }
  }

  async function lastEvent() {
    const events = (await sealed(db))
      .selectFrom('auditEvents')
      .select('id')
      .orderBy('id', 'desc')
      .limit(1);
    return (await events.executeTakeFirst())?.id;
  }

  return {
    testbed,
    scene,
    people,
    check,
    openFindings,
    /** In the middle of whatever they are doing. */
    async restart() {
      if (!isRunning) return check();
      await workers.stop();
      await workers.start();
    },
    async stop() {
      if (isRunning) await check();
      await workers.stop();
      isRunning = false;
    },
    /** An edit with another tool. Against a write in flight either could win, so there is none. */
    async outside(edit: () => Promise<unknown>) {
      if (isRunning) await check();
      await edit();
      if (isRunning) await check();
    },
    /** For an operation that waits for the directory: stopped workers return once it is committed. */
    async waking(operation: () => Promise<unknown>) {
      if (isRunning) return void (await operation());
      const earlier = await lastEvent();
      const committed = expect.poll(lastEvent, { interval: 10 }).not.toBe(earlier);
      await Promise.all([operation(), committed.then(workers.start)]);
      await check();
    },
  };
}
