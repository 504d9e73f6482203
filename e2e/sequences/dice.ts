import fc from 'fast-check';
import { expect } from 'vitest';

export type Dice = ReturnType<typeof newDice>;

/** Seeded choices. What can be chosen depends on earlier answers, so they are drawn one by one. */
export function newDice(seed: number, rolls: number) {
  const fraction = fc.noBias(fc.nat(999_999)).map((millionths) => millionths / 1e6);
  const fractions = fc.sample(fraction, { seed, numRuns: rolls });
  const roll = () => fractions.pop() ?? expect.unreachable('The dice ran out');

  function pick<Item>(items: readonly Item[], weightOf: (item: Item) => number = () => 1): Item {
    let left = roll() * items.reduce((sum, item) => sum + weightOf(item), 0);
    return items.find((item) => (left -= weightOf(item)) < 0) ?? expect.unreachable('No choice');
  }

  return { pick, chance: (odds: number) => roll() < odds };
}
