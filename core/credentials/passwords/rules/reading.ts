import { fold } from '../../../platform/common/text.ts';

/** A stretch of a password that a guesser would try as one thing. */
export interface Piece {
  start: number;
  end: number;
  /** Characters scattered inside it that are no part of it. */
  strays?: string;
  /** Counts as a match however short it is, because it is unlikely to appear by chance. */
  isDistinctive?: boolean;
}

/**
 * A password without the variations that a guesser tries anyway: capitals, accents and look-alikes.
 * Both forms have the same length, so positions in one apply to the other.
 */
export interface Reading {
  /** No capitals and no accents. */
  plain: string;
  /** `plain`, with each look-alike taken for its letter. */
  shape: string;
}

/** `1` stands for both `i` and `l`, so all three share a shape. */
const LOOK_ALIKES = {
  a: '4@',
  b: '8',
  c: '(',
  e: '3€&',
  g: '69',
  i: 'l1!|',
  o: '0',
  s: '5$',
  t: '7+',
  z: '2',
};
const EMAIL_FOR = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([letter, signs]) =>
    [...signs].map((sign) => [sign, letter]),
  ),
);

export function read(text: string): Reading {
  const plain = text.replace(/[^ -~]/gu, (sign) => fold(sign)[0] ?? ' ').toLowerCase();
  return { plain, shape: plain.replace(/[^a-km-z]/g, (sign) => EMAIL_FOR.get(sign) ?? sign) };
}

export function reversed(text: string): string {
  return text.split('').reverse().join('');
}

/** Every stretch of `shortest` to `longest` characters that passes. */
export function stretches(
  text: string,
  [shortest, longest]: [number, number],
  passes: (stretch: string) => boolean,
): Piece[] {
  const pieces: Piece[] = [];
  for (let start = 0; start < text.length; start++) {
    for (let end = start + shortest; end <= Math.min(start + longest, text.length); end++) {
      if (passes(text.slice(start, end))) pieces.push({ start, end });
    }
  }
  return pieces;
}

/**
 * Finds runs, such as `abcd` or `aaaa`. From each start it takes `lead` characters, then continues
 * while `followsOn` is true. Runs under `shortest` characters are dropped.
 */
export function runs(
  text: string,
  { lead, shortest }: { lead: number; shortest: number },
  followsOn: (index: number) => boolean,
): Piece[] {
  const pieces: Piece[] = [];
  for (let start = text.length - lead, end = text.length; start >= 0; start--) {
    if (start + lead < text.length && !followsOn(start + lead)) end = start + lead;
    if (end - start >= shortest) pieces.push({ start, end });
  }
  return pieces;
}

const LONGEST_TERM = 40;
const SHORTEST_SCATTERED = 5;

/** Where the password spells one of `shapes`, forwards or backwards, or with digits in between. */
export function spelled({ plain, shape }: Reading, shapes: ReadonlySet<string>): Piece[] {
  const pieces: Piece[] = [
    ...stretches(shape, [2, LONGEST_TERM], (it) => shapes.has(it)),
    ...stretches(reversed(shape), [3, LONGEST_TERM], (it) => shapes.has(it)).map(
      ({ start, end }) => ({ start: shape.length - end, end: shape.length - start }),
    ),
  ];
  const letters = plain.replace(/[^a-z]/g, '');
  if (letters.length >= SHORTEST_SCATTERED && shapes.has(read(letters).shape))
    pieces.push({ start: 0, end: plain.length, strays: plain.replace(/[a-z]/g, '') });
  // Require a real letter: read as look-alikes, almost any number spells some word.
  return pieces.filter(({ start, end }) => /[a-z]/.test(plain.slice(start, end)));
}

export function shapesOf(terms: string[]): Set<string> {
  return new Set(terms.map((term) => read(term).shape));
}
