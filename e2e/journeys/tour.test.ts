import { afterAll, expect, test } from 'vitest';
import { freePort } from '../../server/sandbox/ports.ts';
import { startBrowser, type Tab } from '../support/browser.ts';
import { guarita, readyDemo } from '../support/command-line.ts';
import { SCREENS } from '../support/tab.ts';
import { removeFolder, temporaryFolder } from '../support/temporary-folder.ts';
import { declaredRoutes, loaded, tour } from '../support/tour.ts';

const [folder, port] = [temporaryFolder(), await freePort()];
const demo = guarita(['demo', `--port=${port}`, `--data=${folder}`]);
afterAll(() => demo.stop().then(() => removeFolder(folder)));
const browser = await startBrowser(await readyDemo(demo, folder, port));
afterAll(browser.close);

/** Security goes first, because it is shown the most links. */
const PERSONAS = [
  'Segurança da Informação',
  'Atendimento',
  'Gestor Cadastral',
  'Secretaria de Administração',
  'Gestor do sistema',
  'Auditoria',
  'Administração do Guarita',
  'Servidora sem papel',
];
/** Someone is sent to these, and no link leads there. Their own journeys run axe on them. */
const WITHOUT_LINK = ['/segundo-fator', '/troca-obrigatoria'];

const seen = new Set<string>(['/entrar']);

async function inspect(tab: Tab): Promise<void> {
  const { page } = tab;
  // A link that a role is shown leads to a page that the role may open, and that loads.
  expect(await page.getByRole('heading', { level: 1 }).innerText(), page.url()).not.toMatch(
    /não é do seu papel|não encontrada/,
  );
  expect(await tab.find('button', 'Tentar de novo').count(), page.url()).toBe(0);
  for (const [screen, colorScheme] of [
    ['phone', 'dark'],
    ['desktop', 'light'],
  ] as const) {
    await page.setViewportSize(SCREENS[screen]);
    await tab.useColorScheme(colorScheme);
    await tab.expectAccessible();
  }
}

test('the pages before sign-in are accessible', async () => {
  const tab = await browser.open({ path: '/entrar' });
  await tour(tab, seen, () => inspect(tab));
});

test.for(PERSONAS)('the pages of %s are accessible', { timeout: 180_000 }, async (persona) => {
  const tab = await browser.open();
  await tab.press(new RegExp(`^${persona}`));
  await tab.find('button', /^Menu de /).waitFor();
  await loaded(tab);
  await tour(tab, seen, () => inspect(tab));
});

test('that was every page', () => {
  expect([...seen, ...WITHOUT_LINK].sort()).toEqual(declaredRoutes());
});
