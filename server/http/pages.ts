import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import compression from 'compression';
import express, { Router } from 'express';
import { contentSecurityPolicy } from 'helmet';

/** Serves the built console: its files, and its one page for every other path. */
export function pages(clientDir: string, extraHead = ''): Router {
  const router = Router().use(compression());
  const forever = { immutable: true, maxAge: '1y', fallthrough: false };
  router.get('/assets/:name.js', (request, response, next) => {
    if (request.acceptsEncodings('br') !== 'br') return next();
    const headers = {
      'Content-Encoding': 'br',
      'Content-Type': 'text/javascript; charset=utf-8',
      Vary: 'Accept-Encoding',
    };
    const options = { ...forever, root: join(clientDir, 'assets'), headers };
    response.sendFile(`${request.params.name}.js.br`, options, (error) => {
      if (error && !response.headersSent) next();
    });
  });
  router.use('/assets', express.static(join(clientDir, 'assets'), forever));

  router.get('/{*path}', async (request, response, next) => {
    if (extname(request.path) === '.svg') return next();
    const nonce = randomBytes(16).toString('base64');
    const page = (await readFile(join(clientDir, 'index.html'), 'utf8'))
      .replaceAll('__CSP_NONCE__', nonce)
      .replace('</head>', `${extraHead}</head>`);
    const policy = contentSecurityPolicy({
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        styleSrc: ["'self'", `'nonce-${nonce}'`],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    });
    policy(request, response, () => response.set('Cache-Control', 'no-store').send(page));
  });
  return router.use(express.static(clientDir));
}
