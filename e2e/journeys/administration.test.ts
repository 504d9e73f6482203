import { TOTP } from 'otpauth';
import { afterAll, expect, test, vi } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { startTestbed } from '../support/testbed.ts';

// The first journey takes two people through many pages.
vi.setConfig({ testTimeout: 120_000 });

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('a granted role works only once its holder enrols with a code from someone else', async () => {
  const newcomer = await testbed.person();
  const caller = await testbed.person();
  const admin = await browser.openAs(await testbed.operator('ADMIN'), { path: '/papeis' });
  await admin.press('Conceder papel');
  await admin.choose('Pessoa', newcomer.name, newcomer.login);
  await admin.choose('Papel', 'Atendimento');
  await admin.choose('Unidade', /^PR-SP /, 'PR-SP');
  await admin.expectAccessible();
  await admin.confirm('Conceder papel');
  await admin.sees('Falta o segundo fator');
  await admin.press('Emitir código de cadastro');
  await admin.fill({ 'Como a identidade foi conferida': 'Videochamada, com documento' });
  await admin.press('Emitir código');
  const code = await admin.page.getByRole('dialog').getByRole('code').innerText();

  const desk = await browser.openAs(newcomer, { path: '/bloqueios' });
  await desk.fill({ 'Código de cadastro': code });
  await desk.press('Continuar');
  await desk.find('img', 'QR code para o autenticador').waitFor();
  await desk.expectAccessible();
  const secret = await desk.page.getByRole('code').innerText();
  const timestamp = testbed.clock.now().getTime();
  await desk.fill({ 'Código do autenticador': new TOTP({ secret }).generate({ timestamp }) });
  await desk.press('Confirmar');

  await desk.fill({ 'Buscar conta': caller.login });
  await desk.press(`Bloquear: ${caller.name} (${caller.login})`);
  await desk.find('radio', 'Perda').check();
  await desk.press('Bloquear agora');
  await desk.sees(/^Bloqueio comprovado em/);
  expect(await testbed.admin.binds(caller.dn, caller.password)).toBe(false);

  await admin.confirm('Fechar');
  await admin.press(`Revogar: Atendimento, ${newcomer.name}`);
  await admin.confirm('Revogar');
  await desk.page.reload();
  await desk.find('heading', 'Minha conta').waitFor();
});

test('an admin creates, edits and deletes a unit, and reads the directory again', async () => {
  const admin = await browser.openAs(await testbed.operator('ADMIN'), { path: '/unidades' });
  await admin.fill({ 'Sigla ou nome': 'ficticia' });
  await admin.sees('Nada encontrado com estes filtros.');
  await admin.press('Nova unidade');
  await admin.fill({ Sigla: 'PRM-FIC', Nome: 'Procuradoria Fictícia' });
  await admin.choose('Subordinada a', /^PR-AM /, 'PR-AM');
  await admin.confirm('Salvar');
  await admin.press('Editar: PRM-FIC');
  await admin.choose('Fuso horário', 'America/Manaus', 'manaus');
  await admin.confirm('Salvar');
  await admin.find('row', /PRM-FIC.*PR-AM.*America\/Manaus/).waitFor();
  await admin.expectAccessible();
  await admin.press('Excluir: PRM-FIC');
  await admin.confirm('Excluir');
  await admin.sees('Nada encontrado com estes filtros.');

  const hired = await testbed.admin.addPerson();
  await admin.follow('Sincronização');
  await admin.press('Sincronizar agora');
  await admin.sees('Sincronização iniciada.');
  await testbed.settled();
  await admin.fill({ 'Buscar conta': hired.login });
  await admin.field('Buscar conta').press('Enter');
  await admin.find('link', hired.name).waitFor();
});

test("an auditor's filter lives in the address, and the auditor can change nothing", async () => {
  const person = await testbed.person();
  const helpdesk = await testbed.operator('HELPDESK');
  await helpdesk.api.send(
    'mutation ($id: ID!) { reportCompromise(accountId: $id, reason: ROBBERY) { id } }',
    { id: person.id },
  );
  const auditor = await browser.openAs(await testbed.operator('AUDITOR'), { path: '/auditoria' });
  await auditor.fill({ 'Login da conta': person.login, 'Login de quem fez': helpdesk.login });
  const events = () => auditor.page.locator('tbody').getByRole('row').allInnerTexts();
  const onlyTheBlock = [expect.stringMatching(new RegExp(`roubo.*${helpdesk.name}`, 'is'))];
  await expect.poll(events).toEqual(onlyTheBlock);
  await auditor.page.reload();
  await expect.poll(events).toEqual(onlyTheBlock);
  await auditor.expectAccessible();

  await auditor.follow(person.name);
  await auditor.sees('Não pode entrar: conta bloqueada');
  expect(await auditor.find('button', /Bloquear|Suspender|Emitir|Conceder/).count()).toBe(0);
  await auditor.page.goto('/bloqueios/em-lote');
  await auditor.sees('Esta página não é do seu papel');
});
