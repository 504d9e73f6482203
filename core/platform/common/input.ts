import { badInput } from './refusal.ts';

/** An argument that a caller may leave out or send as null. */
export type Maybe<Value> = Value | null | undefined;

export const MAX_NOTE_LENGTH = 1000;
export const MAX_NAME_LENGTH = 200;

export const INVALID_CHARACTER = {
  pt: 'O texto tem um caractere inválido, como o nulo (U+0000).',
  en: 'The text has an invalid character, such as null (U+0000).',
};

/** What PostgreSQL cannot store as text. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const NOBODY = '00000000-0000-0000-0000-000000000000';

/** A caller's id as a query can take it: a malformed one matches nothing. */
export function asId(id: string): string {
  return UUID.test(id) ? id.toLowerCase() : NOBODY;
}

export function checkCharacters(field: string, text: string): void {
  if (UNSTORABLE.test(text)) throw badInput(field, INVALID_CHARACTER);
}

/** Trimmed, or null if nothing is left. */
export function optionalText(
  field: string,
  value: Maybe<string>,
  maxLength: number = MAX_NOTE_LENGTH,
): string | null {
  const text = value?.normalize('NFC').trim();
  if (text) checkCharacters(field, text);
  if (text && text.length > maxLength) {
    throw badInput(field, {
      pt: `O texto tem ${text.length} caracteres, e o limite é ${maxLength}.`,
      en: `The text has ${text.length} characters, and the limit is ${maxLength}.`,
    });
  }
  return text || null;
}

export function requiredText(field: string, value: Maybe<string>, maxLength?: number): string {
  const text = optionalText(field, value, maxLength);
  if (text) return text;
  throw badInput(field, {
    pt: 'Este campo não pode ficar em branco.',
    en: 'This field cannot be left blank.',
  });
}

/** The distinct items of a list that must have from one to `maxLength` of them. */
export function boundedList<Item>(field: string, items: Item[], maxLength: number): Item[] {
  const distinct = [...new Set(items)];
  if (distinct.length > 0 && distinct.length <= maxLength) return distinct;
  throw badInput(field, {
    pt: `A lista tem ${distinct.length} itens, e deve ter de 1 a ${maxLength}.`,
    en: `The list has ${distinct.length} items, and must have from 1 to ${maxLength}.`,
  });
}
