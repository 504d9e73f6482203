import { afterAll, expect, test } from 'vitest';
import { readBindLog } from '../../core/identity/failed-attempts/bind-log.ts';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('Arts. 7, 8, 13 and 16: security sets the rules, and the registrar learns whom to tell and by when', async () => {
  const unreached = await testbed.person({ unit: 'PR-SP', kind: 'terceirizado', email: null });
  // A Thursday. Monday the 15th is a national holiday.
  testbed.clock.set('2032-11-11T15:00:00Z');
  await systemScene(testbed, { name: 'Processos' });
  const security = await browser.openAs(await testbed.operator('SECURITY'), { path: '/senhas' });
  await security.sees('O prazo das senhas não está sendo exigido');
  await security.find('row', new RegExp(`${unreached.login}.*Vencida, sem aviso`)).waitFor();
  await security.expectAccessible();

  await security.follow('Políticas de senha');
  await security.press('Nova política');
  await security.find('radio', 'Quem tem acesso a um sistema').check();
  await security.choose('Sistema', 'Processos');
  await security.fill({ 'Mínimo de caracteres': '6' });
  await security.press('Salvar');
  await security.sees('só pode ser mais rigorosa que a norma');
  await security.expectAccessible();
  await security.fill({ 'Mínimo de caracteres': '12' });
  await security.confirm('Salvar');
  await security.press('Editar: Processos');
  await security.fill({ 'Prazo, em dias': '60' });
  await security.confirm('Salvar');
  await security.sees('Prazo, em dias: 60');
  await security.sees('Mínimo de caracteres: 12');
  await security.press('Excluir: Processos');
  await security.confirm('Excluir');
  await security.sees('a norma vale para todos');

  await security.page.goto('/calendario?ano=2032');
  await security.sees('15/11/2032');
  await security.press('Incluir feriado ou recesso');
  await security.fill({ Nome: 'Feriado fictício', 'Primeiro dia': '16/11/2032' });
  await security.choose('Unidade', /^PR-SP /, 'PR-SP');
  await security.confirm('Incluir');
  await security.sees('16/11/2032 · PR-SP');
  await security.expectAccessible();

  await security.follow('Senhas');
  await security.press('Exigir o prazo');
  await security.sees('1 não tem e-mail');
  await security.confirm('Exigir o prazo');
  await security.sees('O prazo das senhas está sendo exigido');
  await security.follow('Qualidade das senhas');
  const counts = security.find('row', /^PR-SP /).getByRole('cell');
  await expect.poll(() => counts.first().textContent()).toBe('0');
  await security.expectAccessible();
  await testbed.settled();

  const registrar = await browser.openAs(await testbed.operator('REGISTRAR', 'PR-SP'));
  const card = registrar.find('region', 'Avisar da troca de senha');
  await card.getByText('Trocar até 17/11/2032 23:59').waitFor();
  await card.getByRole('link', { name: /^Ver / }).click();
  await registrar.sees('Vencida, com aviso');
  expect(await registrar.find('button', 'Deixar de exigir').count()).toBe(0);
  await registrar.follow(unreached.name);
  await registrar.find('region', 'Senha').getByText('Trocar até 17/11/2032 23:59').waitFor();

  await security.page.goto('/calendario?ano=2032');
  await security.press('Excluir: Feriado fictício');
  await security.confirm('Excluir');
  await security.sees('Só os feriados nacionais vêm prontos');
});

test('Art. 10: helpdesk finds where a person’s wrong passwords come from', async () => {
  const person = await testbed.person();
  await testbed.sync();
  await testbed.admin.binds(person.dn, 'Errada-123');
  await readBindLog(testbed.system);
  const tab = await browser.openAs(await testbed.operator('HELPDESK'));
  await tab.follow('Tentativas recusadas');
  await tab.fill({ 'Login da conta': person.login });
  await tab.find('row', new RegExp(`${person.login}.*pelo diretório`)).waitFor();
  await tab.expectAccessible();
});
