import fs from 'node:fs';
import { Queue } from 'bullmq';
import { TOTP } from 'otpauth';
import { afterAll, expect, test, vi } from 'vitest';
import { setEnforcement } from '../../core/credentials/password-age/enforcement.ts';
import { issueRecoveryCode } from '../../core/credentials/recovery/issue.ts';
import { startBrowser, type Tab } from '../support/browser.ts';
import { everythingStored } from '../support/stored.ts';
import { startTestbed, type TestPerson } from '../support/testbed.ts';

vi.setConfig({ testTimeout: 120_000 });

// A finished job leaves no row and the log goes to a file descriptor, so both are read on their way.
const queued = vi.spyOn(Queue.prototype, 'add');
const writes = [vi.spyOn(fs, 'write'), vi.spyOn(fs, 'writeSync')];
afterAll(() => void vi.restoreAllMocks());

const testbed = await startTestbed({ env: { GUARITA_LOG_LEVEL: 'debug' } });
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

/** Every password, code and answer of these journeys, for the last test. */
const secrets: string[] = [];
function secret(text: string) {
  secrets.push(text);
  return text;
}

const NEW_PASSWORD = secret('Trem azul come 47 jacas');
const twice = (password: string) => ({ 'Nova senha': password, 'Repita a nova senha': password });
const binds = ({ dn }: TestPerson, password: string) => testbed.admin.binds(dn, password);

async function onPhone(person: TestPerson, path = '/') {
  secret(person.password);
  return browser.openAs(person, { screen: 'phone', path });
}

/** Whether any script that the page has downloaded holds react-admin. */
const hasReactAdmin = ({ page }: Tab) =>
  page.evaluate(`Promise.all(
    performance.getEntriesByType('resource')
      .filter(({ name }) => name.endsWith('.js'))
      .map(async ({ name }) => (await fetch(name)).text()),
  ).then((scripts) => scripts.join().includes('ra.notification'))`);

async function signOut(tab: Tab) {
  await tab.press(/^Menu de /);
  await tab.find('menuitem', 'Sair').click();
  await tab.find('heading', 'Entrar').waitFor();
}

/** The rules that the form marks as not met. */
const unmet = (tab: Tab) =>
  tab
    .find('group', 'Regras da senha')
    .getByRole('listitem')
    .filter({ has: tab.find('img', 'Falta:') })
    .allInnerTexts()
    .then((texts) => texts.join('\n'));

test('Arts. 7 and 11: the form names each failing rule as one types, and the change reaches the directory', async () => {
  const person = await testbed.person();
  const elsewhere = await testbed.signedIn(person, false);
  const phone = await onPhone(person, '/contas');
  await expect
    .poll(() => phone.find('region', 'Senha').innerText())
    .toMatch(/Prazo para troca\s+\d\d\/\d\d\/\d{4}/);
  await phone.follow('Trocar senha');
  await phone.sees('arts. 3º e 12');

  await phone.field('Nova senha').pressSequentially(secret('vx qlm zwtk'));
  await expect.poll(() => unmet(phone)).toMatch(/maiúscula \(art\. 7º\).*número \(art\. 7º\)/s);
  expect(await unmet(phone)).not.toMatch(/minúscula|caracteres \(art\. 7º/);
  await phone.fill({ 'Senha atual': person.password, ...twice(secret('Procuradoria1')) });
  await expect.poll(() => unmet(phone)).toMatch(/art\. 11/);
  await phone.expectAccessible();
  await phone.press('Trocar senha');
  await phone.sees('A senha não cumpre');
  expect(await binds(person, person.password)).toBe(true);

  await phone.fill(twice(NEW_PASSWORD));
  await phone.sees('A senha cumpre estas regras');
  await phone.find('button', 'Mostrar o que foi digitado').nth(1).click();
  expect(await phone.field('Nova senha').getAttribute('type')).toBe('text');
  await phone.press('Trocar senha');
  await phone.sees('Senha trocada.');
  expect(await binds(person, NEW_PASSWORD)).toBe(true);
  expect(await binds(person, person.password)).toBe(false);
  expect(await elsewhere.send('{ viewer { id } }')).toEqual({ viewer: null });
  await expect
    .poll(() => phone.find('region', 'Atividade recente').innerText())
    .toMatch(/Senha (trocada|alterada)/);
  await phone.expectAccessible();
  expect(await hasReactAdmin(phone)).toBe(false);

  await signOut(phone);
  await phone.page.goto('/conta');
  await phone.find('heading', 'Entrar').waitFor();
});

test('Art. 6: a forgotten password is reset with the answers and the second factor', async () => {
  const person = await testbed.person();
  const phone = await onPhone(person);
  await phone.press('Cadastrar perguntas');
  await phone.choose('Pergunta 1', /brinquedo/);
  await phone.choose('Pergunta 2', /viagem/);
  await phone.choose('Pergunta 3', /prato/);
  await phone.fill({
    'Resposta 1': secret('Pião de Madeira'),
    'Resposta 2': secret('Jericoacoara'),
    'Resposta 3': secret('Jiló refogado'),
    'Senha atual': person.password,
  });
  await phone.expectAccessible();
  await phone.confirm('Salvar');

  await phone.follow('Cadastrar segundo fator');
  await phone.fill({ 'Senha atual': person.password });
  await phone.press('Continuar');
  const totp = new TOTP({ secret: secret(await phone.page.getByRole('code').innerText()) });
  await phone.expectAccessible();
  const timestamp = testbed.clock.now().getTime();
  await phone.fill({ 'Código do autenticador': totp.generate({ timestamp }) });
  await phone.press('Confirmar');
  await phone.press('Gerar códigos de reserva');
  await phone.sees('Estes códigos só aparecem agora.');
  const [first = '', second = ''] = (await phone.page.getByRole('code').allInnerTexts()).map(
    secret,
  );
  await phone.expectAccessible();
  await signOut(phone);

  await phone.follow('Esqueci minha senha');
  await phone.fill({ Login: person.login });
  await phone.press('Continuar');
  await phone.fill({
    'Resposta 1': secret('piao demadeira'),
    'Resposta 2': 'JERICOACOARA',
    'Resposta 3': secret('jilo  refogado'),
    ...twice(NEW_PASSWORD),
  });
  await phone.press('Definir nova senha');
  await phone.sees('Não foi possível redefinir a senha');
  expect(await binds(person, person.password)).toBe(true);
  await phone.expectAccessible();

  await phone.press('Usar um código de reserva');
  await phone.fill({ 'Código de reserva': first });
  await phone.press('Definir nova senha');
  await phone.sees('Nova senha definida');
  expect(await binds(person, NEW_PASSWORD)).toBe(true);
  expect(await binds(person, person.password)).toBe(false);

  await phone.follow('Ir para a página de entrada');
  await phone.press('Usar um código de reserva');
  await phone.fill({ 'Código de reserva': second });
  await phone.expectAccessible();
  await phone.signIn({ login: person.login, password: NEW_PASSWORD });
  await phone.sees('Restam 8 códigos de reserva.');
  await phone.expectAccessible();
  await phone.press('Remover segundo fator');
  await phone.fill({ 'Senha atual': NEW_PASSWORD });
  await phone.confirm('Remover segundo fator');
  await phone.find('link', 'Cadastrar segundo fator').waitFor();
});

test('Art. 17: a self-report blocks at once, and the way back outlives the login', async () => {
  const person = await testbed.person();
  const phone = await onPhone(person);
  await phone.follow('Minha senha foi comprometida');
  await phone.sees('O que acontece');
  await phone.expectAccessible();
  expect(await binds(person, person.password)).toBe(true);
  await phone.press('Bloquear minha conta agora');
  await phone.sees('Bloqueio registrado');
  await expect.poll(() => binds(person, person.password)).toBe(false);

  await phone.page.reload();
  await phone.sees('Bloqueio registrado');
  await phone.sees('Como recuperar a conta');
  expect(await phone.find('button', /^Menu de /).count()).toBe(0);
  await phone.expectAccessible();

  await testbed.settled();
  const { code } = await issueRecoveryCode(testbed.system, person.id, 'Crachá');
  await phone.follow('Tenho um código de ativação ou recuperação');
  await phone.fill({
    'Código de ativação ou recuperação': secret(code),
    Login: person.login,
    ...twice(NEW_PASSWORD),
  });
  await phone.sees('A senha cumpre estas regras');
  await phone.press('Definir nova senha');
  await phone.sees('Nova senha definida');
  await expect.poll(() => binds(person, NEW_PASSWORD)).toBe(true);
});

test('Art. 13: a weak password is changed before anything else, by an operator too', async () => {
  const operator = await testbed.operator('HELPDESK', null, { password: secret('Brasil2026') });
  const phone = await onPhone(operator, `/contas/${operator.id}`);
  await phone.sees('(art. 13)');
  await phone.press(/^Menu de /);
  await phone.find('menuitem', 'Minha conta').click();
  await phone.find('heading', 'Troque a senha para continuar').waitFor();
  await phone.page.goto(`/contas/${operator.id}`);
  await phone.fill({ 'Senha atual': operator.password, ...twice(NEW_PASSWORD) });
  await phone.sees('A senha cumpre estas regras');
  await phone.expectAccessible();
  await phone.press('Trocar senha');
  await phone.find('heading', operator.name).waitFor();
  expect(await hasReactAdmin(phone)).toBe(true);
  expect(await binds(operator, NEW_PASSWORD)).toBe(true);
});

test('Art. 8: someone with no mailbox is reminded, notified and then stopped at sign-in', async () => {
  const person = await testbed.person({ email: null });
  await setEnforcement(testbed.system, true);
  const phone = await browser.open({ screen: 'phone' });
  async function signInAfter(days: number) {
    testbed.clock.advance({ days });
    await phone.page.clock.setSystemTime(testbed.clock.now());
    await phone.page.goto('/conta');
    await phone.signIn(person);
  }

  await signInAfter(170);
  await phone.sees('Sua senha vence em breve');
  await signInAfter(11);
  await phone.sees(/Troque-a até \d\d\/\d\d\/\d{4} 23:59\./);
  await phone.expectAccessible();
  await signInAfter(10);
  await phone.find('heading', 'Troque a senha para continuar').waitFor();
  await phone.sees('Sua senha atingiu o prazo de troca');
  await phone.fill({ 'Senha atual': secret(person.password), ...twice(NEW_PASSWORD) });
  await phone.press('Trocar senha');
  await phone.find('heading', 'Minha conta').waitFor();
  expect(await binds(person, NEW_PASSWORD)).toBe(true);
});

test('no password, code or answer is left in the database, the jobs, the logs or the mail', async () => {
  const phone = await browser.open({ screen: 'phone' });
  await phone.fill({ Login: NEW_PASSWORD, Senha: secret('Digitada no lugar errado 9') });
  await phone.press('Entrar');
  await phone.page.getByRole('alert').waitFor();
  testbed.services.log.debug('The journeys are over');

  const places = {
    database: [await everythingStored(testbed), 'questionnaire.saved'],
    jobs: [JSON.stringify(queued.mock.calls), 'reconcile'],
    logs: [
      writes.flatMap(({ mock }) => mock.calls.map((call) => String(call[1]))).join(),
      'The journeys are over',
    ],
    mail: [JSON.stringify(testbed.inbox.messages()), 'foi bloqueada'],
  } as const;
  // Codes and answers are also looked for as Guarita normalises them.
  const bare = (text: string) =>
    text
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\p{M}\s-]/gu, '');
  for (const [place, [content, expected]] of Object.entries(places)) {
    expect(content, place).toContain(expected);
    const searched = bare(content);
    expect(
      secrets.filter((each) => searched.includes(bare(each))),
      place,
    ).toEqual([]);
  }
});
