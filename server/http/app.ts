import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Router } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import type { Services } from '../../core/platform/context.ts';
import type { Actor } from '../../core/platform/permissions/actor.ts';
import { createGraphContext } from '../../graph/platform/context.ts';
import type { Settings } from '../settings.ts';
import { admit } from './admit.ts';
import { startApollo } from './apollo.ts';
import { attachments } from './attachments.ts';
import { limitBatch } from './batch.ts';
import { jsonBody } from './body.ts';
import { encryptedOnly, sameOriginOnly } from './guards.ts';
import { health } from './health.ts';
import { loginCookie } from './login-cookie.ts';
import { metrics } from './metrics.ts';
import { openOwners } from './owners.ts';
import { pages } from './pages.ts';
import { databaseFaults, languageOf, lastResort } from './refuse.ts';
import { requestLog } from './request-log.ts';

/** What only `guarita demo` adds. */
export interface DemoExtras {
  routes: Router;
  head: string;
}

const DRAIN_MS = 5000;

/** Listens, and returns what stops it once the requests in progress are answered. */
export async function startHttp(
  services: Services,
  { http, databaseUrl }: Settings,
  demo?: DemoExtras,
): Promise<() => Promise<void>> {
  const { policy, log } = services;
  const cookie = loginCookie(policy.publicUrl);
  const attachTo = attachments();
  const apollo = await startApollo(log);

  const owners = openOwners(services, databaseUrl);
  const graphql = expressMiddleware(apollo, {
    context: async ({ req, res }) =>
      createGraphContext(
        { ...services, actor: res.locals.actor as Actor, log: res.locals.log as Logger },
        {
          language: languageOf(req),
          setToken: (token) => cookie.write(res, token),
          attach: attachTo(res),
        },
      ),
  });

  const app = express().set('etag', false).set('trust proxy', http.trustedProxies);
  app.use(requestLog(log), helmet({ contentSecurityPolicy: false }));
  app.use(health(services)).get('/metrics', metrics(services, http.metricsToken));
  app.use(encryptedOnly(policy.publicUrl), sameOriginOnly(policy.publicUrl));
  app.post(
    '/graphql',
    admit(services, owners, cookie, http.rateLimits),
    jsonBody(),
    limitBatch,
    graphql,
  );
  if (demo) app.use('/demo', demo.routes);
  app.use(['/graphql', '/demo'], (_request, _response, next) => next({ status: 404 }));
  app.use(pages(http.clientDir, demo?.head), databaseFaults(services), lastResort);

  const server = http.tls ? createSecureServer(http.tls, app) : createServer(app);
  await once(server.listen(http.port, http.host), 'listening');
  return async () => {
    const closed = once(server.close(), 'close');
    const idle = setInterval(() => server.closeIdleConnections(), 20);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await closed;
    clearInterval(idle);
    clearTimeout(deadline);
    await Promise.all([apollo.stop(), owners.close()]);
  };
}
