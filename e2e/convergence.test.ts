import fc from 'fast-check';
import { afterAll, test } from 'vitest';
import { parentOf } from './convergence/ledger.ts';
import { STEPS } from './convergence/steps.ts';
import { annexOf, DISTURBANCES, OPERATIONS } from './convergence/untidy-steps.ts';
import { newUntidyWorld } from './convergence/untidy-world.ts';
import { newWorld } from './convergence/world.ts';
import { systemScene } from './support/catalogue.ts';
import type { Someone } from './support/tab.ts';
import { startTestbed } from './support/testbed.ts';

const numRuns = Number(process.env.CONVERGENCE_RUNS ?? 3);
const seed = Number(process.env.CONVERGENCE_SEED ?? 2014);

const testbed = await startTestbed();
afterAll(testbed.close);
const scene = await systemScene(testbed, { levels: { OPERATE: { revertsDrift: true } } });

const FREQUENT = ['grant', 'grant', 'editGroup', 'editGroup', 'departOrReverse'] as const;
const step = fc.record({
  name: fc.constantFrom(...(Object.keys(STEPS) as (keyof typeof STEPS)[]), ...FREQUENT),
  who: fc.constantFrom(0, 0, 1),
  level: fc.constantFrom('READ', 'READ', 'OPERATE'),
  hours: fc.constantFrom(1, 3),
});

test(
  'after any sequence of operations, outside edits and restarts, the directory is as it should be',
  { timeout: 60_000 + numRuns * 30_000 },
  async () => {
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 20, maxLength: 20 }),
      async (steps) => {
        await testbed.workers.start();
        // Earlier runs' automatic removals must not count towards this one's limit.
        testbed.clock.advance({ hours: 2 });
        const world = await newWorld(testbed, scene);
        for (const [index, { name, who, ...choice }] of steps.entries()) {
          const person = world.people[who];
          if (!person) continue;
          await STEPS[name](world, person, choice).catch((cause) => {
            throw new Error(`At step ${index}, ${name}`, { cause });
          });
        }
        await world.check();
      },
    );
    // Shrinking would replay hundreds of sequences against real servers.
    await fc.assert(property, { numRuns, seed, unbiased: true, endOnFailure: true });
  },
);

const [owner, security] = [scene.owner, await testbed.operator('SECURITY')];
const { peopleDn, groupsDn } = testbed.ldap.settings;
for (const base of [peopleDn, groupsDn, parentOf(peopleDn)])
  await testbed.admin.add(annexOf(base), { objectClass: 'organizationalUnit' });

const UNTIDY_STEPS = { ...OPERATIONS, ...DISTURBANCES };
const anyOf = <Name extends string>(steps: Record<Name, unknown>) =>
  fc.constantFrom(...(Object.keys(steps) as Name[]));
const untidyStep = fc.record({
  name: fc.oneof(
    { arbitrary: anyOf(OPERATIONS), weight: 2 },
    { arbitrary: anyOf(DISTURBANCES), weight: 3 },
    fc.constant('grantOrRevoke' as const),
  ),
  who: fc.constantFrom(0, 0, 1),
  group: fc.constantFrom('READ', 'READ', 'OPERATE', 'TEAM', 'UNIX'),
  either: fc.boolean(),
});

test.for(Array.from({ length: numRuns + 1 }, (_, index) => seed + index))(
  'whatever other tools delete, re-create, rename or move, the API says what the directory shows (seed %i)',
  { timeout: 120_000 },
  async (seed) => {
    await testbed.workers.start();
    testbed.clock.advance({ hours: 2 });
    const world = await newUntidyWorld(testbed, owner, security);
    const done: string[] = [];
    try {
      for (const { name, who, ...choice } of fc.sample(untidyStep, {
        seed,
        numRuns: 30,
        unbiased: true,
      })) {
        done.push(`${name}(${who}, ${choice.group}, ${choice.either})`);
        await UNTIDY_STEPS[name](world, world.ledger.people[who] as Someone, choice);
      }
      await world.check();
    } catch (cause) {
      throw new Error(`After ${done.join(' ')}`, { cause });
    }
  },
);
