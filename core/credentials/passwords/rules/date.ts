import type { Pattern } from './merely.ts';
import { stretches } from './reading.ts';

const MONTH_NAMES =
  'jan(?:eiro)?|fev(?:ereiro)?|mar(?:co)?|abr(?:il)?|maio?|jun(?:ho)?|jul(?:ho)?|ago(?:sto)?|set(?:embro)?|out(?:ubro)?|nov(?:embro)?|dez(?:embro)?';
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH = `(?:0?[1-9]|1[0-2]|${MONTH_NAMES})`;
const YEAR = '(?:19|20)?\\d\\d';

const ORDERS = [
  [DAY, MONTH, YEAR],
  [MONTH, DAY, YEAR],
  [YEAR, MONTH, DAY],
].map(([first, second, third]) => new RegExp(`^${first}([ ./_-]?| ?de ?)${second}\\1${third}$`));
const PARTIAL = new RegExp(
  `^(?:(?:${MONTH_NAMES})[ ./_-]?${YEAR}|${DAY}(?:[ ./_-]?| ?de ?)(?:${MONTH_NAMES}))$`,
);

/** Art. 11 II: `25121990`, `1990-12-25`, `25dez90`, `25 de dezembro de 1990`. */
export const date: Pattern = {
  id: 'date',
  demand: { pt: 'Não ser só uma data (art. 11, II).', en: 'Not merely a date (Art. 11 II).' },
  find: ({ plain }) =>
    stretches(plain, [6, 23], (it) => PARTIAL.test(it) || ORDERS.some((order) => order.test(it))),
};
