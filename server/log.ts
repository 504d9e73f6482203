import { destination, pino, type Logger } from 'pino';

/** Only what names an error: a driver's error object may carry the values of a query. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, stack: error.stack };
}

export function createLog(level: string): Logger {
  return pino({ level, serializers: { err: describeError } }, destination(2));
}
