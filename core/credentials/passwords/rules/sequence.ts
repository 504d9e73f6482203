import type { Pattern } from './merely.ts';
import { runs } from './reading.ts';

/** Art. 11, caput: `abcd`, `9876`, `2468`, and two sequences in turns, as in `a1b2c3`. */
export const sequence: Pattern = {
  id: 'sequence',
  demand: {
    pt: 'Não ser uma sequência, como abcd ou 1234 (art. 11).',
    en: 'Not a sequence, such as abcd or 1234 (Art. 11).',
  },
  find({ plain }) {
    function step(index: number, back: number): number {
      const pair = plain.charAt(index - back) + plain.charAt(index);
      if (pair === '90') return 1;
      if (pair === '09') return -1;
      return /^(\d\d|[a-z]{2})$/.test(pair) ? pair.charCodeAt(1) - pair.charCodeAt(0) : NaN;
    }
    const by = (size: number, shortest: number) =>
      runs(plain, { lead: 1, shortest }, (index) => step(index, 1) === size);
    const inTurns = (lead: number) =>
      runs(plain, { lead, shortest: lead + 4 }, (index) => Math.abs(step(index, lead)) <= 1);
    return [by(1, 3), by(-1, 3), by(2, 4), by(-2, 4), inTurns(2), inTurns(3)].flat();
  },
};
