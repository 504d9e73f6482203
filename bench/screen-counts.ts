import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TOTP } from 'otpauth';
import pg from 'pg';
import type { Page, Request } from 'playwright-core';
import { SIGN_IN } from '../e2e/support/api.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import { guarita, readyDemo, ROOT, type DemoFile } from '../e2e/support/command-line.ts';
import { deferring, type Defer } from '../e2e/support/installation.ts';
import { removeFolder, temporaryFolder } from '../e2e/support/temporary-folder.ts';
import { startHttp } from '../server/http/app.ts';
import { freePort } from '../server/sandbox/ports.ts';
import { openServices } from '../server/services.ts';
import { readSettings } from '../server/settings.ts';
import { connect, type Api } from './api.ts';
import type { Row } from './figures.ts';
import { isViewer, openTab } from './screens.ts';

const LIMITS = { requests: 2, statements: 10, searches: 2 };
type Counts = typeof LIMITS;

const QUIET_MS = 300;

/** Runs in the page, and ends once the last screen is gone, so that no request counts for the wrong one. */
const FOLLOW = `async (address) => {
  const heading = document.querySelector('h1');
  const [title, deadline] = [heading.textContent, Date.now() + 30000];
  history.pushState({}, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
  while (heading.isConnected && heading.textContent === title) {
    if (Date.now() > deadline) throw new Error(address + ' did not open.');
    await new Promise((done) => setTimeout(done, 20));
  }
}`;

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

type Method = (this: unknown, ...parameters: unknown[]) => unknown;

function watch(target: object, name: string, onCall: (first: unknown) => void, defer: Defer): void {
  const original = Reflect.get(target, name) as Method;
  const watched: Method = function (...parameters) {
    onCall(parameters[0]);
    return original.apply(this, parameters);
  };
  Reflect.set(target, name, watched);
  defer(() => Reflect.set(target, name, original));
}

/** Counts what this process hands to the PostgreSQL and LDAP drivers. */
function startCounting(defer: Defer): Omit<Counts, 'requests'> {
  const sent = { statements: 0, searches: 0 };
  const { SearchRequest } = createRequire(import.meta.url)('ldapjs') as {
    SearchRequest: { prototype: object };
  };
  watch(pg.Client.prototype, 'query', () => sent.statements++, defer);
  watch(SearchRequest.prototype, 'toBer', () => sent.searches++, defer);
  return sent;
}

/** Opens a screen as a link would, and returns its requests. One that polls counts once. */
async function visit(page: Page, address: string): Promise<string[]> {
  const bodies = new Set<string>();
  const answers: Promise<unknown>[] = [];
  function record(request: Request): void {
    bodies.add(request.postData() ?? '');
    // The tab may close while a poll is on its way.
    answers.push(request.response().catch(() => null));
  }
  page.on('request', record);
  if (address === '/') await page.goto('/');
  else await page.evaluate(`(${FOLLOW})(${JSON.stringify(address)})`);
  await page.getByRole('heading', { level: 1 }).waitFor();
  for (let known = -1; known < bodies.size;) {
    known = bodies.size;
    await Promise.all(answers);
    await sleep(QUIET_MS);
    await page.evaluate('new Promise((done) => requestIdleCallback(() => setTimeout(done, 50)))');
  }
  page.off('request', record);
  return [...bodies].filter((body) => body && !isViewer(body));
}

/** A second server for the demo, in this process, where no worker adds to the counts. */
async function serveDemo(defer: Defer): Promise<DemoFile> {
  const [folder, demoPort] = [temporaryFolder(), await freePort()];
  const demo = guarita(['demo', `--port=${demoPort}`, `--data=${folder}`]);
  defer(() => demo.stop().then(() => removeFolder(folder)));
  const file = await readyDemo(demo, folder, demoPort);
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}`;
  const settings = readSettings({
    ...file.env,
    GUARITA_PORT: port,
    GUARITA_PUBLIC_URL: url,
    GUARITA_LOG_LEVEL: 'error',
    GUARITA_REQUESTS_PER_LOGIN: '1000000',
  });
  const services = await openServices(settings);
  defer(services.close);
  defer(
    await startHttp(services, {
      ...settings,
      http: { ...settings.http, clientDir: join(ROOT, 'dist/client') },
    }),
  );
  return { ...file, url };
}

/** Every role's home page and one account's page, and each other screen for the first role that a link takes there. */
export function countScreens(): Promise<Row[]> {
  return deferring(async (defer) => {
    const { url, operators } = await serveDemo(defer);
    const chromium = await launchChromium();
    defer(() => chromium.close());
    const sent = startCounting(defer);

    /** The least of three replays, since now and then a request also renews its session or its plans. */
    async function countsOf(api: Api, bodies: string[]): Promise<Counts> {
      const least = { requests: bodies.length, statements: Infinity, searches: Infinity };
      for (let replay = 0; replay < 3; replay++) {
        Object.assign(sent, { statements: 0, searches: 0 });
        for (const body of bodies) await api.post(body);
        least.statements = Math.min(least.statements, sent.statements);
        least.searches = Math.min(least.searches, sent.searches);
      }
      return least;
    }

    const rows: Row[] = [];
    const seen = new Set(['/']);
    for (const [role, { login, password, totpSecret }] of Object.entries(operators)) {
      console.error(`  as ${role}`);
      const api = connect(url);
      await api.send(SIGN_IN, {
        login,
        password,
        code: new TOTP({ secret: totpSecret }).generate(),
      });
      const page = await openTab(chromium, url, api);
      const waiting = ['/'];
      seen.delete('/contas/:id');
      const screens = new Map<string, string[]>();
      for (const address of waiting) {
        screens.set(routeOf(address), await visit(page, address));
        const links = await page.evaluate<string[]>(
          `[...document.querySelectorAll('a[href^="/"]')].map((link) => link.getAttribute('href'))`,
        );
        for (const link of links) {
          if (!seen.has(routeOf(link))) waiting.push(link);
          seen.add(routeOf(link));
        }
      }
      await page.context().close();
      for (const [route, bodies] of screens)
        rows.push(rowOf(`${route} as ${role}`, await countsOf(api, bodies)));
    }
    return rows;
  });
}

const routeOf = (address: string): string => address.replace(/[?#].*/, '').replace(UUID, ':id');

function rowOf(screen: string, counts: Counts): Row {
  const { requests, statements, searches } = counts;
  return {
    what: `${screen}: requests, statements, searches`,
    measured: Object.values(counts).join(', '),
    baseline: '',
    result: '',
    target: Object.values(LIMITS).join(', '),
    met:
      requests <= LIMITS.requests && statements <= LIMITS.statements && searches <= LIMITS.searches,
  };
}
