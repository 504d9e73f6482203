import type { Pattern } from './merely.ts';
import { runs } from './reading.ts';

/** Rows of keys, plain and with Shift. A key touches the one above it and the next one up there. */
const LAYOUTS = {
  abnt2: [
    ["'1234567890-=", ' qwertyuiop´[', ' asdfghjklç~]', '\\zxcvbnm,.;/'],
    ['"!@#$%¨&*()_+', '           `{', '           ^}', '|       <>:?'],
  ],
  us: [
    ['`1234567890-=', ' qwertyuiop[]\\', " asdfghjkl;'", ' zxcvbnm,./'],
    ['~!@#$%^&*()_+', '           {}|', '          :"', '        <>?'],
  ],
  keypad: [[' /*-', '789+', '456', '123', '0']],
};

/** Every pair of characters whose keys are next to each other. */
function neighboursOn(layers: string[][], isStaggered: boolean): Set<string> {
  const keys = layers
    .flatMap((rows) =>
      rows.flatMap((signs, row) =>
        [...signs].map((sign, column) => ({ sign, row, x: column + (isStaggered ? row / 2 : 0) })),
      ),
    )
    .filter(({ sign }) => sign !== ' ');
  const pairs = keys.flatMap((a) =>
    keys
      .filter((b) => {
        const [across, down] = [Math.abs(a.x - b.x), Math.abs(a.row - b.row)];
        return down === 0 ? across === 1 : down === 1 && across < 1;
      })
      .map((b) => a.sign + b.sign),
  );
  // Passwords are compared without accents, so `ç` is listed as `c`.
  return new Set(pairs.map((pair) => pair.replace('ç', 'c')));
}

const NEIGHBOURS = Object.entries(LAYOUTS).map(([name, layers]) =>
  neighboursOn(layers, name !== 'keypad'),
);

/** Art. 11, caput: `qwerty`, `1qaz`, `hjklç`. */
export const keyboard: Pattern = {
  id: 'keyboard',
  demand: {
    pt: 'Não ser um caminho no teclado, como qwerty (art. 11).',
    en: 'Not a keyboard walk, such as qwerty (Art. 11).',
  },
  find: ({ plain }) =>
    NEIGHBOURS.flatMap((pairs) =>
      runs(plain, { lead: 1, shortest: 3 }, (index) =>
        pairs.has(plain.slice(index - 1, index + 1)),
      ),
    ),
};
