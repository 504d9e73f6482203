import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, test, vi } from 'vitest';
import { addDays, dayAt, formatDay } from '../../core/platform/common/days.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { startBrowser } from '../support/browser.ts';
import { contractorScene } from '../support/contractors.ts';
import { startTestbed } from '../support/testbed.ts';

// Each journey goes through many pages.
vi.setConfig({ testTimeout: 180_000 });

const testbed = await startTestbed({ env: { GUARITA_CANCELLED_ENTRIES: 'delete' } });
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const inDays = (days: number) => addDays(dayAt(testbed.clock.now(), 'America/Sao_Paulo'), days);

test('helpdesk readmits a former staff member as a contractor', async () => {
  const scene = await contractorScene(testbed);
  await scene.contract();
  const person = await testbed.person({ cpf: generateCpf(), unit: 'PR-RJ' });
  await testbed.admin.remove(person.dn);
  await testbed.sync();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
  });
  await desk.press('Readmitir');
  await desk.choose('Contrato', /Limpeza Fictícia/);
  await desk.fill({ 'Como a identidade foi conferida': 'Presencialmente' });
  await desk.expectAccessible();
  await desk.confirm('Readmitir');
  await testbed.settled();
  expect(await testbed.admin.read(person.dn, 'employeeType')).toEqual(['terceirizado']);
});

test('a date changed meanwhile refuses the open form, which keeps what was typed', async () => {
  const { id: accountId } = await testbed.person({ kind: 'terceirizado' });
  const { id } = await notifyDeparture(testbed.system, { accountId, lastDay: inDays(9) });
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/desligamentos/${id}`,
  });
  await desk.press('Alterar data');
  await desk.fill({ 'Último dia': formatDay(inDays(8)) });
  await notifyDeparture(testbed.system, { accountId, lastDay: inDays(2) });
  await desk.page.getByRole('dialog').getByRole('button', { name: 'Alterar data' }).click();
  await desk.sees('Recarregue a página');
  expect(await desk.field('Último dia').inputValue()).toBe(formatDay(inDays(8)));
});

test('helpdesk confirms only the departure that it checks, and reverses a mistaken one', async () => {
  const gone = await testbed.person({ kind: 'terceirizado' });
  const mistaken = await testbed.person({ kind: 'terceirizado' });
  const group = await testbed.admin.addGroup({ name: 'portaria', members: [gone.dn, mistaken.dn] });
  await notifyDeparture(testbed.system, { accountId: gone.id, lastDay: inDays(-3) });
  await notifyDeparture(testbed.system, { accountId: mistaken.id });
  await testbed.settled();
  expect(await testbed.admin.read(group.dn, 'member')).not.toContain(mistaken.dn);

  const desk = await browser.openAs(await testbed.operator('HELPDESK'));
  await desk.follow('Desligamentos');
  await desk.sees('comunicado 3 dias depois');
  await desk.press('Confirmar vários');
  await desk.find('checkbox', new RegExp(`^${gone.name}`)).check();
  await desk.sees('1 conta fica cancelada em definitivo');
  await desk.expectAccessible();
  await desk.confirm('Confirmar cancelamentos');
  await expect.poll(() => testbed.admin.exists(gone.dn)).toBe(false);

  await desk.follow('Prazos por unidade');
  await desk.find('row', /^PR-SP 2 1 1,5 3 /).waitFor();

  await desk.follow('Início');
  await desk.find('region', 'Desligamentos a confirmar').getByText(mistaken.name).click();
  await desk.find('region', 'Acessos removidos').getByText('portaria').waitFor();
  await desk.expectAccessible();
  await desk.follow('Abrir a conta');
  await desk.sees('Não pode entrar: conta cancelada');
  await desk.follow('Ver comprovante');
  await desk.press('Reverter');
  await desk.fill({ 'Observação ou nº do chamado': 'Era outra pessoa de mesmo nome' });
  await desk.confirm('Reverter');
  await desk.sees('Desligamento revertido');
  await expect.poll(() => testbed.admin.read(group.dn, 'member')).toContain(mistaken.dn);
  expect(await testbed.admin.binds(mistaken.dn, mistaken.password)).toBe(false);

  await desk.find('region', 'Acessos devolvidos').getByText('portaria').waitFor();
  await desk.screenshot('reversal');
  await desk.follow('Abrir a conta');
  await desk.sees('Ainda não pode entrar: precisa de um código de recuperação');
  await desk.screenshot('needs-code');
  await desk.page.goBack();
  await desk.sees('Desligamento revertido');
  await desk.press('Emitir código de recuperação');
  await desk.fill({ 'Como a identidade foi conferida': 'Presencialmente' });
  await desk.press('Emitir código');
  const code = await desk.page.getByRole('dialog').getByRole('code').innerText();
  const password = 'Jacarandá-na-Praça-82';
  const own = await browser.open({ path: '/recuperar' });
  await own.fill({
    Login: mistaken.login,
    'Código de ativação ou recuperação': code,
    'Nova senha': password,
    'Repita a nova senha': password,
  });
  await own.press('Definir nova senha');
  await expect.poll(() => testbed.admin.binds(mistaken.dn, password)).toBe(true);

  await desk.confirm('Fechar');
  await desk.follow('Abrir a conta');
  await desk.find('region', 'Grupos').waitFor();
  expect(await desk.page.getByRole('main').innerText()).toContain('Pode entrar');
});

test('a notice for staff takes a process number, and can be withdrawn before its day', async () => {
  const person = await testbed.person({ kind: 'servidor' });
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
    screen: 'phone',
  });
  await desk.press('Comunicar desligamento');
  await desk.find('radio', 'Ao fim do último dia de trabalho').check();
  await desk.fill({
    'Último dia': formatDay(inDays(2)),
    'Número do processo': '1.00.000.000123/2030-45',
  });
  await desk.confirm('Comunicar desligamento');
  await desk.find('heading', `O acesso termina ao fim de ${formatDay(inDays(2))}`).waitFor();
  await desk.expectAccessible();

  await desk.press('Retirar comunicação');
  await desk.confirm('Retirar comunicação');
  await desk.sees('Comunicação retirada: ninguém foi desligado');
  await testbed.settled();
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(true);
});

test('what a departure leaves is on the home page of whoever must act, and on the receipts', async () => {
  const cpf = generateCpf();
  const person = await testbed.person({ kind: 'terceirizado', cpf });
  const twin = await testbed.person({ kind: 'terceirizado', cpf });
  await notifyDeparture(testbed.system, { accountId: person.id });
  await testbed.settled();

  const desk = await browser.openAs(await testbed.operator('HELPDESK'));
  const card = desk.find('region', 'Bloqueios não comprovados');
  await card.getByText(`${twin.login}: É outra conta com o mesmo CPF`).waitFor();
  await desk.screenshot('remains-home');
  await card.getByRole('link', { name: person.name }).click();
  await desk.sees('A conta está bloqueada, mas a pessoa ainda tem acesso');
  await desk.expectAccessible();
  await desk.screenshot('remains-receipt');
  await desk.follow('Abrir a conta');
  await desk.sees('A pessoa ainda consegue entrar, apesar do bloqueio');
  await desk.screenshot('remains-account');
  await desk.follow('Ver comprovante');
  await desk.sees('A conta está bloqueada, mas restam acessos');
  await desk.sees('O atendimento de TI precisa agir');
});
