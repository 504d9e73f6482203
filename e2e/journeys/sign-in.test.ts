import { afterAll, expect, test } from 'vitest';
import { startBrowser, type Tab } from '../support/browser.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('a refusal keeps the login and the form', async () => {
  const admin = await browser.openAs(await testbed.operator('ADMIN'), { path: '/unidades' });
  await admin.press('Nova unidade');
  await admin.fill({ Sigla: 'PR-SP', Nome: 'Procuradoria Fictícia' });
  await admin.press('Salvar');
  await expect.poll(() => admin.field('Sigla').getAttribute('aria-invalid')).toBe('true');
  expect(await admin.field('Nome').inputValue()).toBe('Procuradoria Fictícia');

  await admin.fill({ Sigla: 'PRM-FIC' });
  await admin.confirm('Salvar');
  await admin.sees('Unidade salva.');
});

test('an expired login leads to sign-in, changes nothing, and returns to the same page', async () => {
  const person = await testbed.person();
  const operator = await testbed.operator('HELPDESK');
  const desk = await browser.openAs(operator, { path: `/contas/${person.id}` });
  await desk.press('Bloquear');
  await desk.find('radio', 'Perda').check();

  await testbed.clock.advance({ minutes: 31 });
  await desk.press('Bloquear agora');
  await desk.sees('Sua sessão terminou.');
  await desk.signIn(operator);
  await desk.find('heading', person.name).waitFor();
  await desk.sees(/^Pode entrar$/);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(true);
});

test("English covers the console's words and the server's, and dark keeps its contrast", async () => {
  const person = await testbed.person();
  const operator = await testbed.operator('HELPDESK');
  const desk = await browser.openAs(operator, { path: `/contas/${person.id}` });
  await desk.press('Usar tema escuro');
  await desk.press('English');
  await desk.press('Block');
  await desk.find('radio', 'Theft').check();
  await desk.press('Block now');
  await desk.sees(/^Block verified in/);
  await desk.follow('Open the account');
  await expect.poll(() => desk.find('region', 'Timeline').innerText()).toMatch(/theft/i);
  await desk.expectAccessible();
});

test('the sign-in page and the portal do not download the console', async () => {
  async function scriptsOf(tab: Tab): Promise<string[]> {
    await tab.page.getByRole('heading', { level: 1 }).waitFor();
    return tab.page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name)');
  }
  const hasConsole = async (tab: Tab) =>
    (await scriptsOf(tab)).some((name) => name.includes('/assets/Console-'));

  expect(await hasConsole(await browser.open())).toBe(false);
  expect(await hasConsole(await browser.openAs(await testbed.person()))).toBe(false);
  expect(await hasConsole(await browser.openAs(await testbed.operator('HELPDESK')))).toBe(true);
});
