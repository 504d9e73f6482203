import type { Text } from '../../../platform/common/text.ts';
import type { Figure } from '../figures.ts';
import type { Rule } from './rule.ts';

/** Art. 7: so many characters of one class. Accented letters are letters. */
function atLeast(figure: Figure, characters: RegExp, one: Text, many: Text): Rule {
  return {
    id: figure,
    demand({ [figure]: count }) {
      const { pt, en } = count === 1 ? one : many;
      return count === 0
        ? null
        : { pt: `Pelo menos ${count} ${pt} (art. 7º).`, en: `At least ${count} ${en} (Art. 7).` };
    },
    isMet: ({ password, figures }) => (password.match(characters)?.length ?? 0) >= figures[figure],
  };
}

export const COMPOSITION: Rule[] = [
  atLeast(
    'minLength',
    /./gsu,
    { pt: 'caractere', en: 'character' },
    { pt: 'caracteres', en: 'characters' },
  ),
  atLeast(
    'minUpperCase',
    /\p{Lu}/gu,
    { pt: 'letra maiúscula', en: 'upper-case letter' },
    { pt: 'letras maiúsculas', en: 'upper-case letters' },
  ),
  atLeast(
    'minLowerCase',
    /\p{Ll}/gu,
    { pt: 'letra minúscula', en: 'lower-case letter' },
    { pt: 'letras minúsculas', en: 'lower-case letters' },
  ),
  atLeast('minDigits', /\d/g, { pt: 'número', en: 'digit' }, { pt: 'números', en: 'digits' }),
  atLeast(
    'minSymbols',
    /[\p{P}\p{S}]/gu,
    { pt: 'símbolo', en: 'symbol' },
    { pt: 'símbolos', en: 'symbols' },
  ),
];
