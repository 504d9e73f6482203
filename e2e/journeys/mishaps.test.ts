import { afterAll, expect, test } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { sealed } from '../support/stored.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const actionsOn = async ({ id }: { id: string }) => {
  const events = (await sealed(testbed.services.db))
    .selectFrom('auditEvents')
    .select('action')
    .where('subjectId', '=', id);
  return (await events.execute()).map(({ action }) => action);
};

test('a wrong address says so, and offers the way home', async () => {
  const desk = await browser.openAs(await testbed.operator('HELPDESK'));
  const nobody = crypto.randomUUID();
  for (const path of [
    '/nada',
    '/conta/nada',
    '/contas/123',
    `/contas/${nobody}`,
    `/bloqueios/${nobody}`,
    '/desligamentos/x',
    '/contratos/x',
    '/pedidos/x',
    '/papeis',
  ]) {
    await desk.page.goto(path);
    await desk.find('heading', /não encontrad|não é do seu papel/).waitFor();
    expect(await desk.page.getByRole('main').getByRole('link').count(), path).toBeGreaterThan(0);
  }
  await desk.expectAccessible();
});

test('a lost connection keeps what was typed, and the block goes through when it is back', async () => {
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
  });
  await desk.press('Bloquear');
  await desk.find('radio', 'Perda').check();
  await desk.field(/^Observação/).fill('Chamado 4711');

  await desk.page.context().setOffline(true);
  await desk.press('Bloquear agora');
  await desk.page
    .getByRole('dialog')
    .getByText(/conexão/)
    .waitFor();
  expect(await desk.field(/^Observação/).inputValue()).toBe('Chamado 4711');
  await desk.expectAccessible();

  await desk.page.context().setOffline(false);
  await desk.press('Bloquear agora');
  await desk.sees(/^Bloqueio comprovado/);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
});

test('a list that failed to load says why, and fills when the connection is back', async () => {
  const operator = await testbed.operator('HELPDESK');
  const desk = await browser.openAs(operator);
  await desk.find('link', 'Contas').waitFor();
  await desk.page.context().setOffline(true);
  await desk.follow('Contas');
  await desk.find('heading', 'Contas').waitFor();
  await desk.page
    .getByRole('alert')
    .getByText(/conexão/)
    .waitFor();
  await desk.page.context().setOffline(false);
  await expect.poll(() => desk.page.getByRole('table').innerText()).toContain(operator.login);
});

test('a double click acts once', async () => {
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
  });
  await desk.find('button', 'Emitir código de recuperação').dblclick();
  await desk.page.getByRole('dialog').getByRole('textbox').fill('Crachá, por vídeo');
  await desk.find('button', 'Emitir código').dblclick();
  await desk.find('button', /Imprimir/).waitFor();
  expect((await actionsOn(person)).filter((action) => action.startsWith('recovery.'))).toHaveLength(
    1,
  );
});

test('a block takes only the keyboard, and eMAG’s shortcuts lead to content, menu and search', async () => {
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), { path: '/bloqueios' });
  const { keyboard } = desk.page;
  const focused = desk.page.locator(':focus');
  async function tabTo(name: RegExp) {
    for (let step = 0; step < 30 && !name.test(await focused.ariaSnapshot()); step++)
      await keyboard.press('Tab');
  }
  await desk.find('heading', 'Bloqueios').waitFor();
  for (const [key, id] of [
    ['Alt+1', 'conteudo'],
    ['Alt+2', 'menu'],
    ['Alt+3', 'busca'],
  ] as const) {
    await keyboard.press(key);
    expect(await focused.getAttribute('id')).toBe(id);
  }

  await keyboard.type(person.login);
  await keyboard.press('Enter');
  await desk.find('heading', 'Contas').waitFor();
  await keyboard.press('Alt+1');
  await desk.find('button', /^Bloquear: /).waitFor();
  await tabTo(/^- '?button "Bloquear: /);
  await keyboard.press('Enter');
  await desk.page.getByRole('dialog').waitFor();
  await tabTo(/^- radio/);
  await keyboard.press('Space');
  await tabTo(/^- button "Bloquear agora"/);
  await keyboard.press('Enter');
  await desk.sees(/^Bloqueio comprovado/);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
});
