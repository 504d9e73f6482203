import type { Pattern } from './merely.ts';
import { shapesOf, spelled } from './reading.ts';
import { wordLists } from './word-lists.ts';

const PARTICLES = ['da', 'das', 'de', 'do', 'dos'];

/** Art. 11 III: Brazilian first names and surnames, and the owner's own, forwards or backwards. */
export const name: Pattern = {
  id: 'name',
  demand: {
    pt: 'Não ser só um nome, nem um nome de trás para a frente (art. 11, III).',
    en: 'Not merely a name, or a name written backwards (Art. 11 III).',
  },
  chains: true,
  makesPhrases: true,
  async find(reading, owner) {
    const own = owner.name?.match(/[\p{L}\p{M}]+/gu) ?? [];
    return [
      ...spelled(reading, (await wordLists()).names),
      ...spelled(reading, shapesOf([...own, ...PARTICLES])),
    ];
  },
};
