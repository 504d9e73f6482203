import { afterAll, expect, onTestFinished, test } from 'vitest';
import { reserveAttempt } from '../../core/credentials/sign-in/lockout.ts';
import { SIGN_IN } from '../support/api.ts';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { deskOf } from '../support/operations.ts';
import { enrolOwnFactor } from '../support/portal.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const binds = ({ dn, password }: { dn: string; password: string }) =>
  testbed.admin.binds(dn, password);

test('several pasted logins are blocked together, and an unknown one is named', async () => {
  const people = [await testbed.person(), await testbed.person()];
  const bystander = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), { path: '/bloqueios' });
  await desk.follow('Bloquear várias contas');
  const logins = people.map(({ login }) => login);
  await desk.fill({ Logins: `${logins.join('\n')}, nao.existe ${logins[0]?.toUpperCase()}` });
  await desk.press('Conferir lista');
  await desk.sees('1 login fica de fora');
  await desk.sees('nao.existe:');
  await desk.find('radio', 'Comprometimento da senha').check();
  await desk.expectAccessible();
  expect(await Promise.all(people.map(binds))).toEqual([true, true]);

  await desk.press('Bloquear 2 contas');
  await desk.sees('2 de 2 bloqueios comprovados');
  expect(await Promise.all([...people, bystander].map(binds))).toEqual([false, false, true]);
});

test('unlocking lets a locked-out person in with the same password', async () => {
  const person = await testbed.person();
  await testbed.admin.lockOut(person.dn);
  const desk = await browser.openAs(await testbed.operator('HELPDESK', 'PR-SP'), {
    path: `/contas/${person.id}`,
    screen: 'phone',
  });
  await desk.sees('Não pode entrar: travada por senhas erradas no diretório');
  expect(await binds(person)).toBe(false);
  await desk.expectAccessible();

  await desk.press('Destravar');
  await desk.confirm('Destravar');
  await desk.sees(/^Pode entrar$/);
  expect(await binds(person)).toBe(true);
});

test('a suspension bars the account and its end gives the same password back', async () => {
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('SECURITY'), {
    path: `/contas/${person.id}`,
  });
  await desk.press('Suspender');
  await desk.press('Suspender');
  await desk.sees('Preencha este campo.');
  await desk.fill({ 'Observação ou nº do chamado': 'Apuração em curso' });
  await desk.confirm('Suspender');
  await desk.sees(/^Bloqueio comprovado em/);
  expect(await binds(person)).toBe(false);

  await desk.follow('Abrir a conta');
  await desk.press('Encerrar suspensão');
  await desk.confirm('Encerrar suspensão');
  await desk.sees(/^Pode entrar$/);
  expect(await binds(person)).toBe(true);
});

test('while the directory is down a receipt says "not yet in force", then proves itself', async () => {
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'));
  await testbed.ldap.stop();
  onTestFinished(() => testbed.ldap.start());

  await desk.fill({ 'Buscar conta': person.login });
  await desk.follow(person.name);
  await desk.press('Bloquear');
  await desk.find('radio', 'Roubo').check();
  await desk.press('Bloquear agora');
  await desk.sees('Registrado, mas ainda não vigora no diretório');
  await desk.sees('O Guarita continua tentando');
  await desk.follow('Abrir a conta');
  await desk.sees('Talvez ainda consiga entrar');
  await desk.follow('Ver comprovante');
  await desk.sees('Registrado, mas ainda não vigora no diretório');

  await testbed.ldap.start();
  await desk.sees(/^Bloqueio comprovado em/);
  expect(await binds(person)).toBe(false);
});

test('helpdesk resets a lost authenticator, and the password is enough again', async () => {
  const person = await testbed.person();
  const { login, password } = person;
  await enrolOwnFactor(testbed, await testbed.signedIn(person, false), password);
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
  });
  await desk.press('Anular segundo fator');
  await desk.fill({ 'Como a identidade foi conferida': 'Em pessoa, com crachá' });
  await desk.expectAccessible();

  await desk.confirm('Anular');
  await desk.sees('Segundo fator anulado.');
  expect(await testbed.anonymous().refusal(SIGN_IN, { login, password })).toBeNull();
});

test('security finds on its home page the request of a blocked owner, and decides it', async () => {
  const security = await testbed.operator('SECURITY');
  const scene = await systemScene(testbed);
  const person = await testbed.person();
  await scene.ask(person, 'READ');
  await deskOf(security.api).block(scene.owner);
  const desk = await browser.openAs(security, { path: '/' });
  await desk.sees(/Falta Gestor do sistema que possa agir/);
  await desk.follow(`${person.name}, ${scene.system.name}`);
  await desk.press('Aprovar');
  await desk.confirm('Aprovar');
  await desk.sees(/Segurança da Informação, na falta de gestor/);
  await testbed.settled();
  expect(await scene.isMember(person, 'READ')).toBe(true);
});

test('a lockout says whose it is, and an unlock is not announced before the directory has it', async () => {
  const [here, there] = [await testbed.person(), await testbed.person()];
  for (let attempt = 0; attempt < 5; attempt++) await reserveAttempt(testbed.services, here.id);
  await testbed.admin.lockOut(there.dn);
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${here.id}`,
  });
  await desk.sees('Travada só na entrada do Guarita');
  expect(await binds(here)).toBe(true);
  await desk.page.goto(`${testbed.url}/contas/${there.id}`);
  await desk.press('Destravar');
  await testbed.ldap.stop();
  onTestFinished(async () => void (await testbed.ldap.start()));
  await desk.confirm('Destravar');
  await desk.sees(/O diretório ainda não confirmou o destravamento/);
});
