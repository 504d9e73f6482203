import type { Text } from './text.ts';

export type RefusalCode =
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'PASSWORD_CHANGE_REQUIRED'
  | 'NOT_FOUND'
  | 'BAD_USER_INPUT'
  | 'CONFLICT'
  | 'TOO_MANY_REQUESTS'
  | 'DATABASE_UNAVAILABLE'
  | 'DIRECTORY_UNAVAILABLE';

/** An expected "no", with a stable code and a text fit to show. Any other error is a fault. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    readonly text: Text,
    /** The argument at fault. */
    readonly field?: string,
  ) {
    super(text.en);
  }
}

export const badInput = (field: string, text: Text): Refusal =>
  new Refusal('BAD_USER_INPUT', text, field);
export const notFound = (text: Text): Refusal => new Refusal('NOT_FOUND', text);
export const conflict = (text: Text): Refusal => new Refusal('CONFLICT', text);
export const forbidden = (text: Text): Refusal => new Refusal('FORBIDDEN', text);
