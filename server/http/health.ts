import { Router } from 'express';
import { readReadiness } from '../../core/oversight/operations/readiness.ts';
import type { Services } from '../../core/platform/context.ts';
import { sharedInTurns } from './turns.ts';

export function health(services: Services): Router {
  const read = sharedInTurns(() => readReadiness(services));
  return Router()
    .get('/healthz', (_request, response) => void response.json({ alive: true }))
    .get('/readyz', async (_request, response) => {
      const readiness = await read();
      // Ready without the directory, or with a block overdue: the next block can still be recorded.
      response.status(readiness.database ? 200 : 503).json(readiness);
    });
}
