import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { INVALID_CHARACTER } from '../core/platform/common/input.ts';
import { Refusal } from '../core/platform/common/refusal.ts';
import { sentences, type Text } from '../core/platform/common/text.ts';
import { isViolation } from '../core/platform/database/constraints.ts';
import { reportDatabaseFault } from '../core/platform/database/faults.ts';
import { DirectoryError } from '../core/platform/directory/directory-error.ts';
import { explain } from '../core/platform/tasks/failure.ts';
import { explainBadValue, type GraphRequest } from './bad-values.ts';
import type { GraphContext } from './platform/context.ts';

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
    return new Refusal('BAD_USER_INPUT', INVALID_CHARACTER);
  }
  return null;
}

/** A syntax error up to where it quotes the request, which may hold a password. */
const SYNTAX_CAUSE = /^Syntax Error: (Expected "[^\w"]+")?[^"']*/;

/** Why a request was not run. Names from the query may appear in it, and values never do. */
function explainRejection({ message, extensions }: GraphQLError): string {
  if (extensions.code === 'GRAPHQL_PARSE_FAILED') {
    return (SYNTAX_CAUSE.exec(message)?.[0] ?? 'Syntax Error').replace(/[\s(:.]*$/, '.');
  }
  // graphql-armor reports an exceeded limit as a syntax error, which would mislead the caller.
  return message.replace(/^Syntax Error: /, '');
}

/** An error as the caller sees it. An unexpected error's message goes only to the log. */
export function formatError(
  error: GraphQLError,
  request: GraphRequest,
  context: GraphContext,
): GraphQLFormattedError {
  const { say, log } = context;
  const { originalError, path, locations, extensions } = error;
  const badValue = explainBadValue(error, request);
  if (badValue) {
    return { message: say(badValue), locations, path, extensions: { code: 'BAD_USER_INPUT' } };
  }
  if (!path && extensions.code) {
    return { message: explainRejection(error), locations, extensions: { code: extensions.code } };
  }
  const refusal = asRefusal(originalError);
  if (!refusal) {
    log.error({ err: originalError ?? error, path }, 'A request failed');
    const { text = INTERNAL, code = 'INTERNAL_SERVER_ERROR' } =
      reportDatabaseFault(context, originalError) ?? {};
    return { message: say(text), path, extensions: { code } };
  }
  const { text, code, field } = refusal;
  return { message: say(text), path, extensions: { code, field } };
}
