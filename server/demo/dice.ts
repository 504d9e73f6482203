/** Seeded chance, so that every demo holds the same people. Never for a secret. */
export interface Dice {
  /** An integer from 0 to `bound - 1`. */
  below(bound: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
}

const MODULUS = 2 ** 31 - 1;

/** Park and Miller's generator. */
export function seededDice(seed: number): Dice {
  let state = seed;
  const fraction = () => (state = (state * 48_271) % MODULUS) / MODULUS;
  const below = (bound: number) => Math.floor(fraction() * bound);
  return {
    below,
    chance: (probability) => fraction() < probability,
    pick(items) {
      const item = items[below(items.length)];
      if (item === undefined) throw new RangeError('There is nothing to pick from.');
      return item;
    },
  };
}

/** A list to pick from, with each key repeated by its weight. */
export function weighted<Key extends string>(weights: Record<Key, number>): Key[] {
  return (Object.keys(weights) as Key[]).flatMap((key) => Array<Key>(weights[key]).fill(key));
}
