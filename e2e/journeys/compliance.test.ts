import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { inDays } from '../support/rosters.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);
const operator = await testbed.operator('SECURITY');

test('Art. 9 §1: an application gets its secret, is blocked with a warning, and has a dossier', async () => {
  const tab = await browser.openAs(operator, { path: '/contas-tecnicas' });
  await tab.press('Nova conta técnica');
  await tab.fill({
    'Nome da aplicação ou do equipamento': 'Protocolo',
    Login: 'app.protocolo',
    Finalidade: 'O recebimento de petições.',
  });
  await tab.choose('Unidade', /^PGR /, 'PGR');
  await tab.choose('Responsável', new RegExp(operator.login), operator.login);
  await tab.expectAccessible();
  await tab.confirm('Criar conta');
  await tab.press('Gerar novo segredo');
  await tab.page.getByRole('dialog').getByRole('button', { name: 'Gerar novo segredo' }).click();
  const secret = await tab.page.getByRole('dialog').getByRole('code').innerText();
  await tab.confirm('Fechar');
  const dn = `uid=app.protocolo,${testbed.ldap.settings.peopleDn}`;
  expect(await testbed.admin.binds(dn, secret)).toBe(true);

  await tab.press('Bloquear');
  await tab.sees('Isto vai parar: O recebimento de petições.');
  await tab.find('radio', 'Acesso indevido').check();
  await tab.confirm('Bloquear agora');
  await tab.sees(/^Bloqueio comprovado/);
  expect(await testbed.admin.binds(dn, secret)).toBe(false);
  await tab.follow('Dossiê do incidente');
  await tab.sees('Novo segredo gerado');
  await tab.sees('Chave pública');
  await tab.expectAccessible();
  await tab.page.emulateMedia({ media: 'print' });
  expect(await tab.page.getByRole('navigation').isVisible()).toBe(false);
});

test('Art. 14: a declared MD5 fails the article, one click from its system, until security decides', async () => {
  const { owner } = await systemScene(testbed, { name: 'Folha' });
  const declaring = await browser.openAs(owner, { path: '/declaracoes' });
  await declaring.press('Declarar: Folha');
  await declaring.choose('Autenticação', 'Mecanismo próprio');
  await declaring.choose('Como guarda as senhas', 'MD5');
  for (const name of ['Logins individuais', 'Substituição sem a senha do titular', 'Salt no hash'])
    await declaring.find('checkbox', name).check();
  await declaring.confirm('Salvar');
  await declaring.sees('Risco a decidir');

  const tab = await browser.openAs(operator, { path: '/conformidade' });
  await tab.press('Medir agora');
  const article = tab.find('region', /^Art. 14 /);
  await article.getByRole('link', { name: 'Ver 1 pendência' }).waitFor();
  await tab.expectAccessible();
  const download = tab.page.waitForEvent('download');
  await tab.press('Baixar CSV');
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^14;.*MD5.*;FAILS;/m);
  await article.getByRole('link', { name: 'Ver 1 pendência' }).click();
  await tab.find('link', 'Folha').waitFor();
  await tab.follow('Folha');
  await tab.press(/^Decidir: Folha/);
  await tab.find('radio', 'Aceitar o risco').check();
  const reviewOn = inDays(testbed, 90).split('-').reverse().join('/');
  await tab.fill({ 'Análise e fundamento': 'Só na rede interna.', 'Data da revisão': reviewOn });
  await tab.confirm('Decidir');
  await tab.sees('Risco aceito');
  await tab.expectAccessible();

  await tab.follow('Conformidade');
  await tab.press('Medir agora');
  await article.getByText('Como corrigir:').waitFor({ state: 'detached' });
});
