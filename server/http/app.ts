import { once } from 'node:events';
import { createServer } from 'node:http';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import helmet from 'helmet';
import type { Services } from '../../core/context.ts';
import type { Actor } from '../../core/permissions/actor.ts';
import { authenticate } from '../../core/sign-in/sessions.ts';
import { createGraphContext } from '../../graph/context.ts';
import type { Settings } from '../settings.ts';
import { startApollo } from './apollo.ts';
import { jsonBody } from './body.ts';
import { rateLimit, sameOriginOnly } from './guards.ts';
import { health } from './health.ts';
import { loginCookie } from './login-cookie.ts';
import { pages } from './pages.ts';
import { languageOf, lastResort } from './refuse.ts';

/** What only `guarita demo` adds. */
export interface DemoExtras {
  routes: Router;
  head: string;
}

const DRAIN_MS = 5000;

/** Listens, and returns what stops it once the requests in progress are answered. */
export async function startHttp(
  services: Services,
  { http }: Settings,
  demo?: DemoExtras,
): Promise<() => Promise<void>> {
  const { policy, log } = services;
  const cookie = loginCookie(policy.publicUrl);
  const apollo = await startApollo(log);

  const identify: RequestHandler = async (request, response, next) => {
    response.locals.actor = await authenticate(services, cookie.read(request), request.ip ?? null);
    response.set('Cache-Control', 'no-store');
    next();
  };
  const graphql = expressMiddleware(apollo, {
    context: async ({ req, res }) =>
      createGraphContext(
        { ...services, actor: res.locals.actor as Actor },
        { language: languageOf(req), setToken: (token) => cookie.write(res, token) },
      ),
  });

  const app = express().set('etag', false).set('trust proxy', http.trustedProxies);
  app.use(helmet({ contentSecurityPolicy: false }), sameOriginOnly(policy.publicUrl));
  app.post('/graphql', identify, rateLimit(http.rateLimits), jsonBody(), graphql);
  app.use(health(services));
  if (demo) app.use('/demo', demo.routes);
  app.use(['/graphql', '/demo'], (_request, _response, next) => next({ status: 404 }));
  app.use(pages(http.clientDir, demo?.head), lastResort(log));

  const server = createServer(app);
  await once(server.listen(http.port, http.host), 'listening');
  return async () => {
    const closed = once(server.close(), 'close');
    const idle = setInterval(() => server.closeIdleConnections(), 20);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await closed;
    clearInterval(idle);
    clearTimeout(deadline);
    await apollo.stop();
  };
}
