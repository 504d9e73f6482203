import { expect, test } from 'vitest';
import { parseDay } from './parse-day.ts';

test.each(['05/03/2030', '5/3/2030', ' 05.03.2030 ', '05032030', '2030-03-05'])(
  '%j is the fifth of March',
  (typed) => {
    expect(parseDay(typed)).toBe('2030-03-05');
  },
);

test.each(['', '5', '05/03', '05/03/30', '29/02/2030', '03/21/2030', '2030-03', 'amanhã'])(
  '%j is no day, and none is guessed',
  (typed) => {
    expect(parseDay(typed)).toBe('');
  },
);
