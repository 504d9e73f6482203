import { Router } from 'express';
import { sql } from 'kysely';
import type { Services } from '../../core/platform/context.ts';

const answers = (check: Promise<unknown>): Promise<boolean> =>
  check.then(
    () => true,
    () => false,
  );

export function health({ db, directory }: Services): Router {
  return Router()
    .get('/healthz', (_request, response) => void response.json({ alive: true }))
    .get('/readyz', async (_request, response) => {
      const [database, ldap] = await Promise.all([
        answers(sql`select`.execute(db)),
        answers(directory.ping()),
      ]);
      // Ready without the directory too: a block is accepted, and applied when it returns.
      response.status(database ? 200 : 503).json({ database, directory: ldap });
    });
}
