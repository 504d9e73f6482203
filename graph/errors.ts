import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { Refusal } from '../core/common/refusal.ts';
import { sentences, type Text } from '../core/common/text.ts';
import { isViolation } from '../core/database/constraints.ts';
import { DirectoryError } from '../core/directory/directory-error.ts';
import { explain } from '../core/tasks/failure.ts';
import type { GraphContext } from './context.ts';

const INTERNAL: Text = {
  pt: 'Algo falhou no Guarita, e a causa ficou no log. Confira se a ação valeu antes de repeti-la.',
  en: 'Something failed in Guarita, and the cause is in its log. Check whether the action took effect before repeating it.',
};

function asRefusal(cause: unknown): Refusal | null {
  if (cause instanceof Refusal) return cause;
  if (cause instanceof DirectoryError) {
    const retry = { pt: 'Tente de novo em instantes.', en: 'Try again in a moment.' };
    return new Refusal('DIRECTORY_UNAVAILABLE', sentences(explain(cause), retry));
  }
  if (isViolation(cause, 'encoding')) {
    return new Refusal('BAD_USER_INPUT', {
      pt: 'O texto tem um caractere inválido, como o nulo (U+0000).',
      en: 'The text has an invalid character, such as null (U+0000).',
    });
  }
  return null;
}

/** A resolver's error as the caller sees it. Only a refusal keeps its own words. */
export function formatResolverError(
  { originalError, path }: GraphQLError,
  { say, log }: GraphContext,
): GraphQLFormattedError {
  const refusal = asRefusal(originalError);
  if (!refusal) {
    log.error({ err: originalError, path }, 'A request failed');
    return { message: say(INTERNAL), path, extensions: { code: 'INTERNAL_SERVER_ERROR' } };
  }
  const { text, code, field } = refusal;
  return { message: say(text), path, extensions: { code, field } };
}

const BAD_VARIABLE = /^(Variable "\$\w+") got invalid value /;
const QUOTED_VALUE =
  /(: |, found )["[{\d].*$|(String|BlockString) ".*$|^(Value) ".*" (?=does not)/s;

/** graphql repeats a bad value in its message, and that value may be a password. */
export function withoutInput(error: GraphQLFormattedError, cause: unknown): GraphQLFormattedError {
  const variable = BAD_VARIABLE.exec(error.message)?.[1];
  const why = variable ? (cause as GraphQLError).originalError?.message : error.message;
  const reason = (why ?? '').replace(QUOTED_VALUE, '$2$3 ').trim();
  const message = variable ? `${variable} is invalid. ${reason}` : reason;
  return { message, locations: error.locations, extensions: { code: error.extensions?.code } };
}
