import type { Pattern } from './merely.ts';
import { runs } from './reading.ts';

const LONGEST_UNIT = 15;

/** Art. 11, caput: `aaaa`, `Ab1Ab1Ab1`. */
export const repeat: Pattern = {
  id: 'repeat',
  demand: {
    pt: 'Não ser uma repetição, como aaaa ou 1212 (art. 11).',
    en: 'Not a repetition, such as aaaa or 1212 (Art. 11).',
  },
  find: ({ plain }) =>
    Array.from({ length: LONGEST_UNIT }, (_, index) => index + 1).flatMap((lead) =>
      runs(
        plain,
        { lead, shortest: lead === 1 ? 3 : lead * 2 },
        (index) => plain[index] === plain[index - lead],
        // A repeated block cannot start with a separator: the `-2-2` in `-2-2030` is not a repeat.
      ).filter(({ start }) => lead === 1 || !/[ ./_-]/.test(plain.charAt(start))),
    ),
};
