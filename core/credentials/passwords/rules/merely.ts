import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Text } from '../../../platform/common/text.ts';
import type { Piece, Reading } from './reading.ts';
import type { Candidate, Owner, Rule } from './rule.ts';

/**
 * A kind of guessable content, such as a name or a date. Art. 11 forbids a password that is merely
 * one of these.
 */
export interface Pattern {
  id: string;
  demand: Text;
  find(reading: Reading, owner: Owner): Piece[] | Promise<Piece[]>;
  /** Further matches of this pattern add no strength: a full name is as weak as a first name. */
  chains?: boolean;
  /**
   * Beside another pattern, a match of this one counts character by character, as a word of a
   * passphrase. Without this flag, the whole match counts only as `WORTH.padding`.
   */
  makesPhrases?: boolean;
}

/**
 * The points that each thing added to a pattern earns. The password is refused unless they total
 * more than `BUDGET`. For example, `Maria@123` is a name plus at most 2 + 3 × 3 = 11 points.
 */
const WORTH = { symbol: 2, digit: 3, letter: 6, padding: 6 };
const BUDGET = 18;
const SHORTEST = 3;
/**
 * Random letters contain short patterns by chance. So when letters are added around a match, it
 * counts only if it is at least this long.
 */
const SHORTEST_AMONG_LETTERS = 6;

/** Art. 11: one rule for each pattern, which fails when the password is that and little else. */
export function notMerely(patterns: Pattern[]): Rule[] {
  const found = new WeakMap<Candidate, Piece[][]>();
  return patterns.map(({ id, demand, chains }, index) => ({
    id,
    demand: () => demand,
    async isMet(candidate) {
      const { reading } = candidate;
      const all = found.get(candidate) ?? (await findAll(patterns, candidate));
      found.set(candidate, all);
      const own = all[index] ?? [];
      if (own.length === 0) return true;
      await yieldTurn();
      const padding = all.filter((_, other) => !patterns[other]?.makesPhrases).flat();
      const additions = [
        ...padding.map((piece) => ({ ...piece, worth: WORTH.padding })),
        ...(chains ? own : []).map((piece) => ({ ...piece, worth: 0 })),
      ].filter(({ strays }) => strays === undefined);
      return !(
        isMerely(reading.plain, own, additions, SHORTEST, Infinity) ||
        isMerely(reading.plain, own, additions, SHORTEST_AMONG_LETTERS, WORTH.letter)
      );
    },
  }));
}

/** One pattern in each turn of the event loop, so that other requests are served in between. */
async function findAll(patterns: Pattern[], { reading, owner }: Candidate): Promise<Piece[][]> {
  const all: Piece[][] = [];
  for (const pattern of patterns) {
    await yieldTurn();
    all.push(await pattern.find(reading, owner));
  }
  return all;
}

interface Addition extends Piece {
  worth: number;
}

function isMerely(
  plain: string,
  pieces: Piece[],
  additions: Addition[],
  shortest: number,
  letterWorth: number,
): boolean {
  const worthOf = (sign: string): number =>
    /\p{L}/u.test(sign) ? letterWorth : /\d/.test(sign) ? WORTH.digit : WORTH.symbol;
  const { length } = plain;
  const steps = [
    ...additions,
    ...plain.split('').map((sign, start) => ({ start, end: start + 1, worth: worthOf(sign) })),
  ];
  const before = leastWorth(steps, length);
  const after = leastWorth(
    steps.map(({ start, end, worth }) => ({ start: length - end, end: length - start, worth })),
    length,
  );
  return pieces.some(({ start, end, strays = '', isDistinctive }) => {
    const inside = strays.split('').reduce((sum, sign) => sum + worthOf(sign), 0);
    return (
      (isDistinctive || end - start >= shortest) &&
      before(start) + inside + after(length - end) <= BUDGET
    );
  });
}

/** Returns a function that gives the fewest points that the first `count` characters can earn. */
function leastWorth(steps: Addition[], length: number): (count: number) => number {
  const least = [0, ...Array<number>(length).fill(Infinity)];
  const upTo = (count: number): number => least[count] ?? Infinity;
  for (const { start, end, worth } of [...steps].sort((a, b) => a.start - b.start))
    least[end] = Math.min(upTo(end), upTo(start) + worth);
  return upTo;
}
