import { setImmediate as yieldTurn } from 'node:timers/promises';
import { read } from './reading.ts';

interface WordLists {
  words: ReadonlySet<string>;
  names: ReadonlySet<string>;
}

const WORDS_PER_TURN = 2000;
let loaded: Promise<WordLists> | undefined;

/** The shapes of the lists in docs/credits.md. Only a process that checks a password loads them. */
export function wordLists(): Promise<WordLists> {
  return (loaded ??= load());
}

async function load(): Promise<WordLists> {
  const portuguese = await import('@zxcvbn-ts/language-pt-br');
  const common = await import('@zxcvbn-ts/language-common');
  const lists = { words: new Set<string>(), names: new Set<string>() };
  for (const [name, list] of Object.entries({ ...portuguese.dictionary, ...common.dictionary })) {
    const shapes = /^(first|last)names/.test(name) ? lists.names : lists.words;
    for (let start = 0; start < list.length; start += WORDS_PER_TURN) {
      await yieldTurn();
      for (const word of list.slice(start, start + WORDS_PER_TURN))
        if (/\p{L}/u.test(word)) shapes.add(read(word).shape);
    }
  }
  return lists;
}
