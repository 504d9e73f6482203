import { afterAll, describe, expect, test } from 'vitest';
import { newCast } from './sequences/cast.ts';
import type { Part } from './sequences/model.ts';
import { PLAYS } from './sequences/plays.ts';
import { search } from './sequences/search.ts';
import { startTestbed } from './support/testbed.ts';

const DEFAULT_SEED = 2014;
const firstSeed = Number(process.env.SEQUENCES_SEED ?? DEFAULT_SEED);
const seeds = Array.from(
  { length: Number(process.env.SEQUENCES_SEEDS ?? 1) },
  (_, n) => firstSeed + n,
);

const testbed = await startTestbed();
afterAll(testbed.close);
const cast = await newCast(testbed);

describe.for(seeds)('seed %i', (seed) => {
  test.for(Object.keys(PLAYS) as Part[])(
    '%s gets nothing by a sequence of calls that one call would refuse',
    { timeout: 300_000 },
    async (part) => {
      const { mixes, reaches } = PLAYS[part];
      const { failures, log } = await search(testbed, cast, { part, seed, mixes });
      expect(failures.length, `\n${failures.join('\n\n')}\n`).toBe(0);
      if (seed !== DEFAULT_SEED) return;
      const missed = reaches.filter((situation) => !situation.test(log));
      expect(missed, `The search no longer gets this far:\n${log}\n`).toEqual([]);
    },
  );
});
