import type { ErrorRequestHandler, NextFunction, Request, Response } from 'express';
import type { Logger } from 'pino';
import type { Language, Text } from '../../core/platform/common/text.ts';
import type { Services } from '../../core/platform/context.ts';
import { reportDatabaseFault } from '../../core/platform/database/faults.ts';

export function languageOf(request: Request): Language {
  return request.acceptsLanguages('pt', 'pt-BR', 'en') === 'en' ? 'en' : 'pt';
}

/** Refuses a request before GraphQL sees it, in the shape of a GraphQL error. */
export function refuse(response: Response, status: number, code: string, text: Text): void {
  const message = text[languageOf(response.req)];
  response.status(status).json({ errors: [{ message, extensions: { code } }] });
}

/** Names the cause when it was the database that failed a request. */
export function databaseFaults(services: Services): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    const refusal = reportDatabaseFault(services, error);
    if (!refusal) return next(error);
    (response.locals.log as Logger).error({ err: error }, 'A request failed');
    refuse(response, 503, refusal.code, refusal.text);
  };
}

/** Express's own handler would send the error's text, which may quote the body. */
export function lastResort(
  error: { status?: number; limit?: number },
  _request: Request,
  response: Response,
  _next: NextFunction,
): void {
  const { status = 500, limit = 0 } = error;
  if (status === 413) {
    const size = `${Math.round(limit / 1024)} KiB`;
    refuse(response, status, 'BAD_REQUEST', {
      pt: `O pedido passa do limite de ${size}.`,
      en: `The request is over the limit of ${size}.`,
    });
  } else if (status === 404) {
    refuse(response, status, 'NOT_FOUND', { pt: 'Não encontrado.', en: 'Not found.' });
  } else if (status < 500) {
    refuse(response, status, 'BAD_REQUEST', {
      pt: 'O pedido está malformado: o endereço ou o JSON é inválido.',
      en: 'The request is malformed: its address or its JSON is invalid.',
    });
  } else {
    (response.locals.log as Logger).error({ err: error }, 'A request failed');
    refuse(response, 503, 'INTERNAL_SERVER_ERROR', {
      pt: 'O Guarita não pôde atender agora. Tente de novo em instantes.',
      en: 'Guarita could not answer just now. Try again in a moment.',
    });
  }
}
