import type { Pattern } from './merely.ts';
import { stretches } from './reading.ts';

/** A Brazilian number, with or without the country and the area, or a toll-free one. */
const PHONE =
  /^(?:(?:\+?55[ -]?)?(?:\(?0?[1-9]{2}\)?[ .-]?)?(?:9[ .]?\d|[2-9])\d{3}[ .-]?\d{4}|0800[ .-]?\d{3}[ .-]?\d{4})$/;

/** Art. 11 II. */
export const phone: Pattern = {
  id: 'phone',
  demand: {
    pt: 'Não ser só um número de telefone (art. 11, II).',
    en: 'Not merely a phone number (Art. 11 II).',
  },
  find: ({ plain }) => stretches(plain, [8, 22], (it) => PHONE.test(it)),
};
