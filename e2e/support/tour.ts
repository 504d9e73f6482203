import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { matchRoutes } from 'react-router';
import { expect } from 'vitest';
import type { Tab } from './browser.ts';
import { ROOT } from './command-line.ts';

/** Every path that the client declares, read from its source because it needs a browser to load. */
export function declaredRoutes(): string[] {
  const client = join(ROOT, 'client');
  const source = readdirSync(client, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !file.includes('.generated.'))
    .map((file) => ({ file, text: readFileSync(join(client, file), 'utf8') }));
  const paths = source.flatMap(({ file, text }) => [
    ...text.matchAll(/(?:path: |_PATH = )'\/([^'*]+)'/g),
    ...(/\/console\./.test(file) ? text.matchAll(/name: '([^']+)'/g) : []),
  ]);
  const showPages = source.flatMap(({ text }) =>
    [...text.matchAll(/name: '([^']+)',[^{}]*show: /g)].map(([, name]) => `/${name}/:id`),
  );
  return [...new Set([...paths.map(([, path]) => `/${path}`), ...showPages])].sort();
}

/** Waits until the page has its heading and nothing on it is loading. */
export async function loaded({ page }: Tab): Promise<void> {
  await page.getByRole('heading', { level: 1 }).waitFor();
  let quiet = 0;
  const isBusy = () =>
    page.locator('.MuiCircularProgress-root, .MuiSkeleton-root, [aria-busy=true]').count();
  await expect.poll(async () => (quiet = (await isBusy()) ? 0 : quiet + 1)).toBeGreaterThan(3);
}

/** From the open page, follows one link to each route that is not in `seen`, and stops on each. */
export async function tour(
  tab: Tab,
  seen: Set<string>,
  stop: (route: string) => Promise<void>,
): Promise<void> {
  const routes = declaredRoutes().map((path) => ({ path }));
  const waiting = [new URL(tab.page.url()).pathname];
  const routeOf = (address: string) => matchRoutes(routes, address)?.[0]?.route.path;
  for (const [index, address] of waiting.entries()) {
    if (index > 0) await go(tab, address);
    await loaded(tab);
    const links = await tab.page
      .locator('a[href^="/"]')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''));
    await stop(routeOf(address) ?? address);
    for (const link of links) {
      const route = routeOf(link);
      if (!route || seen.has(route)) continue;
      seen.add(route);
      waiting.push(link);
    }
  }
}

/** As a link would, without loading the application again. */
async function go({ page }: Tab, address: string): Promise<void> {
  await page.evaluate(
    `history.pushState({}, '', ${JSON.stringify(address)}); dispatchEvent(new PopStateEvent('popstate'))`,
  );
}
