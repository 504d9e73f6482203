import { afterAll, expect, test, vi } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { startTestbed } from '../support/testbed.ts';

// The first journey takes two people through many pages.
vi.setConfig({ testTimeout: 120_000 });

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const NEW_PASSWORD = 'Ipê-amarelo-na-Varanda-47';

const newPassword = (password: string) => ({
  'Nova senha': password,
  'Repita a nova senha': password,
});

test('a stolen account is blocked with proof, and only its owner gets it back', async () => {
  const person = await testbed.person({ name: 'João Conceição Araújo' });
  const operator = await testbed.operator('HELPDESK');
  const binds = (password: string) => testbed.admin.binds(person.dn, password);
  expect(await binds(person.password)).toBe(true);

  const desk = await browser.open();
  await desk.sees('Use o login e a senha da rede.');
  await desk.expectAccessible();
  await desk.signIn(operator);
  await desk.fill({ 'Buscar conta': 'joao conceicao' });
  await desk.sees('1 conta encontrada');
  await desk.expectAccessible();

  await desk.press(`Bloquear: ${person.name} (${person.login})`);
  await desk.find('radio', 'Furto').check();
  await desk.fill({ 'Observação ou nº do chamado (opcional)': 'Chamado <b>4711</b>' });
  await desk.expectAccessible();
  expect(await binds(person.password)).toBe(true);
  await desk.press('Bloquear agora');

  await desk.sees(/^Bloqueio comprovado em [\d,]+\sm?s$/);
  expect(await binds(person.password)).toBe(false);
  await desk.sees('Chamado <b>4711</b>');
  const outOfReach = desk.find('region', 'O que o bloqueio não alcança').getByRole('listitem');
  expect(await outOfReach.count()).toBeGreaterThan(0);
  await desk.expectAccessible();
  await expect
    .poll(() => testbed.inbox.messages().find(({ to }) => to === person.email)?.subject)
    .toMatch(/bloque/i);

  await desk.follow('Abrir a conta');
  await desk.sees('Não pode entrar: conta bloqueada');
  await desk.press('Emitir código de recuperação');
  await desk.fill({ 'Como a identidade foi conferida': 'Presencialmente, com crachá' });
  await desk.press('Emitir código');
  const code = await desk.page.getByRole('dialog').getByRole('code').innerText();
  await desk.page.emulateMedia({ media: 'print' });
  const paper = await desk.page.locator('body').innerText();
  expect(paper).toContain(code);
  expect(paper).not.toContain(operator.name);
  await desk.page.emulateMedia({ media: 'screen' });
  await desk.confirm('Fechar');
  expect(await binds(person.password)).toBe(false);

  const phone = await browser.open({ screen: 'phone' });
  await phone.follow('Tenho um código de ativação ou recuperação');
  await phone.fill({
    'Código de ativação ou recuperação': code,
    Login: person.login,
    ...newPassword('fraca'),
  });
  await phone.press('Definir nova senha');
  await expect.poll(() => phone.field('Nova senha').getAttribute('aria-invalid')).toBe('true');
  expect(await phone.field('Código de ativação ou recuperação').inputValue()).toBe(code);
  expect(await binds('fraca')).toBe(false);
  await phone.expectAccessible();

  await phone.fill(newPassword(NEW_PASSWORD));
  await phone.press('Definir nova senha');
  await phone.sees('Nova senha definida');
  await expect.poll(() => binds(NEW_PASSWORD)).toBe(true);
  expect(await binds(person.password)).toBe(false);

  await desk.page.reload();
  await desk.sees(/^Pode entrar$/);
  const timeline = desk.find('region', 'Histórico');
  await expect.poll(() => timeline.innerText()).toMatch(/com crachá.*furto/is);
  expect(await timeline.innerText()).toContain(operator.name);
  expect(await timeline.innerText()).not.toContain(code);
  await desk.expectAccessible();
});
