import type { Pattern } from './merely.ts';
import { spelled } from './reading.ts';
import { wordLists } from './word-lists.ts';

/** Art. 11 I. A well-known password is a word in a guesser's dictionary. */
export const dictionary: Pattern = {
  id: 'dictionary',
  demand: {
    pt: 'Não ser só uma palavra de dicionário ou uma senha comum (art. 11, I).',
    en: 'Not merely a dictionary word or a common password (Art. 11 I).',
  },
  makesPhrases: true,
  find: async (reading) => spelled(reading, (await wordLists()).words),
};
