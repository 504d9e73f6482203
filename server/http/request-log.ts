import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from 'pino';
import type { Actor } from '../../core/platform/permissions/actor.ts';

const SAFE_ID = /^[\w.-]{8,64}$/;

/** Gives each request an id and a log that carries it. A line never has a query, a body or a search. */
export function requestLog(log: Logger): RequestHandler {
  return (request, response, next) => {
    const given = request.get('X-Request-Id') ?? '';
    const requestId = SAFE_ID.test(given) ? given : randomUUID();
    const start = performance.now();
    const { method, path } = request;
    const own = log.child({ requestId });
    response.set('X-Request-Id', requestId).locals.log = own;
    response.once('finish', () => {
      const { actor } = response.locals as { actor?: Actor };
      const ms = Math.round(performance.now() - start);
      const who = { address: request.ip, actorId: (actor?.person ?? actor?.token)?.id };
      own[method === 'GET' ? 'debug' : 'info'](
        { method, path, status: response.statusCode, ms, ...who },
        'Answered',
      );
    });
    next();
  };
}
