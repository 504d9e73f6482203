import { groupBy } from '../../platform/common/collections.ts';
import { fold } from '../../platform/common/text.ts';

const GENERATION = /^(filh[oa]|net[oa]|junior|sobrinh[oa])$/;

/** A name's words, without case, accents or particles such as "da". */
export function wordsOfName(name: string): string[] {
  return fold(name)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => !/^(d[aeo]s?|e|)$/.test(word))
    .map((word) => (word === 'jr' ? 'junior' : word));
}

export function isSameName(one: string, other: string): boolean {
  return wordsOfName(one).join(' ') === wordsOfName(other).join(' ');
}

function shorterFirst(one: string[], other: string[]): [string[], string[]] {
  return one.length <= other.length ? [one, other] : [other, one];
}

function isSameOrInitial(one: string, other: string): boolean {
  return one === other || one === other[0] || other === one[0];
}

/** One slip apart: a letter added, lost or changed, or two neighbours in a longer word. */
function isNear(one: string, other: string): boolean {
  const least = Math.min(one.length, other.length);
  let same = 0;
  while (same < least && one[same] === other[same]) same++;
  for (let back = 1; same < least && one.at(-back) === other.at(-back); back++) same++;
  const differing = Math.max(one.length, other.length) - same;
  const isSwap = differing === 2 && [...one].sort().join('') === [...other].sort().join('');
  return isSwap || differing <= (least >= 6 ? 2 : least >= 3 ? 1 : 0);
}

/** Whether each of the shorter list's words has its like in the longer, in the same order. */
function fitsIn(
  one: string[],
  other: string[],
  isLike: (a: string, b: string) => boolean,
): boolean {
  const [shorter, longer] = shorterFirst(one, other);
  let found = 0;
  for (const word of longer)
    if (found < shorter.length && isLike(shorter[found] ?? '', word)) found++;
  return found === shorter.length;
}

/**
 * Sure enough to act without asking: the same given name and last surname, and middle names that are
 * at most left out or cut to an initial. Relatives and colleagues share less.
 */
export function namesAgree(one: string, other: string): boolean {
  const [a, b] = [wordsOfName(one), wordsOfName(other)];
  const ends = (words: string[]): string =>
    [words[0], ...words.slice(1).slice(GENERATION.test(words.at(-1) ?? '') ? -2 : -1)].join(' ');
  return ends(a) === ends(b) && fitsIn(a, b, isSameOrInitial);
}

/** Close enough to ask about: the same but for slips of typing, initials and missing surnames. */
export function namesResemble(one: string, other: string): boolean {
  const [given = '', ...surnames] = wordsOfName(one);
  const [otherGiven = '', ...otherSurnames] = wordsOfName(other);
  return (
    !!given &&
    isNear(given, otherGiven) &&
    fitsIn(surnames, otherSurnames, (a, b) => isSameOrInitial(a, b) || isNear(a, b))
  );
}

export interface Marked {
  name: string;
  /** Its logins and e-mail addresses. */
  handles?: string[];
}

/** `maria.silva2@example.org` gives `maria silva`. */
const spelt = (handle: string): string =>
  handle
    .replace(/@.*/, '')
    .replace(/\P{L}+/gu, ' ')
    .trim();

/** Names that resemble each other nearly always share one of these, so few pairs need comparing. */
function bucketsOf(name: string): string[] {
  const [given = '', ...surnames] = wordsOfName(name);
  return surnames.flatMap((word) => [`${given} ${word[0]}`, `${given[0]} ${word} `]);
}

/** The logins that run a name's words together: `mariasilva` and `msilva`. */
function joinedForms(name: string): string[] {
  const [given = '', ...surnames] = wordsOfName(name);
  return surnames.flatMap((word) => [given + word, given.charAt(0) + word]);
}

/** Finds those of `people` whose name, login or e-mail address suggests a given name. */
export function lookalikesAmong<Person extends Marked>(
  people: Person[],
): (name: string) => Person[] {
  const spellings = people.flatMap((person) =>
    [person.name, ...(person.handles ?? []).map(spelt)].map((text) => ({ person, text })),
  );
  const index = groupBy(
    spellings.flatMap((each) =>
      [...bucketsOf(each.text), wordsOfName(each.text).join(' ')].map((key) => ({ ...each, key })),
    ),
    ({ key }) => key,
  );
  return (name) => {
    if (index.size === 0 || !name) return [];
    const under = (keys: string[]) => keys.flatMap((key) => index.get(key) ?? []);
    const found = [
      ...under([wordsOfName(name).join(' ')]),
      ...under(bucketsOf(name)).filter(({ text }) => namesResemble(name, text)),
      ...under(joinedForms(name)),
    ];
    return [...new Set(found.map(({ person }) => person))];
  };
}
