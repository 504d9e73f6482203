/** Also as a spreadsheet leaves it: with no punctuation, or without its leading zeros. */
const LIKE_A_CPF = /(?<!\d)\d{1,3}[. ]?(\d{3})[. ]?(\d{3})[-. /]?\d\d(?!\d)/g;
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** A file's own words, fit to store and to show. A CPF may be in any column, or in a message. */
export function masked(text: string): string {
  return text.replace(LIKE_A_CPF, '***.$1.$2-**').replace(UNSTORABLE, '\uFFFD');
}
