import fc from 'fast-check';
import { afterAll, test } from 'vitest';
import { STEPS } from './convergence/steps.ts';
import { newWorld } from './convergence/world.ts';
import { systemScene } from './support/catalogue.ts';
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
