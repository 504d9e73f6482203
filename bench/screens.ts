import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';
import type { Account } from '../core/identity/accounts/account.ts';
import type { Role } from '../core/platform/permissions/permissions.ts';
import { launchChromium } from '../e2e/support/chromium.ts';
import type { Api } from './api.ts';
import { CONTRACT_UNIT } from './population.ts';
import type { World } from './world.ts';

export type ScreenName = 'search' | 'account page' | 'home page' | 'audit list';

/** What the console asks for one screen, as someone with a role. */
export interface Screen {
  name: ScreenName;
  role: Role;
  /** Sends the requests together, as a browser does. `turn` picks the person and the way to search. */
  open(api: Api, turn: number): Promise<unknown>;
}

export function operatorFor(world: World, role: Role): Promise<Api> {
  return world.operator(role, role === 'REGISTRAR' ? CONTRACT_UNIT : undefined);
}

/** A tab with an empty cache, signed in as `api` is. */
export async function openTab(chromium: Browser, url: string, api: Api): Promise<Page> {
  const [name = '', value = ''] = api.cookie().split('=');
  const context = await chromium.newContext({ baseURL: url });
  await context.addCookies([{ name, value, url }]);
  return context.newPage();
}

export const isViewer = (body: string): boolean => /^\{"query":"(\\n|\s)*query Viewer\b/.test(body);

const TYPED = 'typed';

/** A whole name, a login, a surname that thousands share, a CPF, and the start of a given name. */
function searchFor({ name, login, cpf }: Account, turn: number): string {
  return [name, login, name.split(' ').at(-1), cpf, name.slice(0, 3)][turn % 5] ?? '';
}

/** Opens each screen once in Chromium and keeps its requests, so the benchmark follows the console. */
export async function recordScreens(
  world: World,

  only?: ScreenName[],
): Promise<Screen[]> {
  const accounts = await world.accountsOf(world.people.of.byHand.slice(0, 997));
  const personAt = (turn: number): Account => accounts[turn % accounts.length] as Account;
  const { id } = personAt(0);
  const chromium = await launchChromium();

  async function record(name: ScreenName, role: Role, path: string): Promise<Screen> {
    const page = await openTab(chromium, world.url, await operatorFor(world, role));
    const bodies = new Set<string>();
    page.on('request', (request) => bodies.add(request.postData() ?? ''));
    await page.goto(path);
    await page.getByRole('navigation', { name: 'Menu principal' }).waitFor();
    // A section asks only when its page has answered.
    for (let known = -1; known < bodies.size; await sleep(1500)) known = bodies.size;
    if (name === 'search') {
      bodies.clear();
      await Promise.all([
        page.waitForResponse('/graphql'),
        page.getByRole('main').getByRole('searchbox').fill(TYPED),
      ]);
    }
    await page.context().close();
    // Who is signed in is asked once for a visit, and not for each screen.
    const asked = [...bodies].filter((body) => body && !isViewer(body));
    if (asked.length === 0) throw new Error(`The ${name} asked nothing.`);
    return {
      name,
      role,
      open(api, turn) {
        const person = personAt(turn);
        const own = (body: string): string =>
          body
            .replaceAll(id, person.id)
            .replace(`"${TYPED}"`, JSON.stringify(searchFor(person, turn)));
        return Promise.all(asked.map((body) => api.post(own(body))));
      },
    };
  }

  try {
    const all: Parameters<typeof record>[] = [
      ['search', 'HELPDESK', '/'],
      ['account page', 'HELPDESK', `/contas/${id}`],
      ['home page', 'HELPDESK', '/'],
      ['home page', 'REGISTRAR', '/'],
      ['home page', 'SECURITY', '/'],
      ['audit list', 'AUDITOR', '/auditoria'],
    ];
    const screens: Screen[] = [];
    for (const each of all)
      if (only?.includes(each[0]) ?? true) screens.push(await record(...each));
    return screens;
  } finally {
    await chromium.close();
  }
}
