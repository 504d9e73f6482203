import { readFile } from 'node:fs/promises';
import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, test } from 'vitest';
import { startBrowser, type Tab } from '../support/browser.ts';
import { csvOf, inDays, staffedContract } from '../support/rosters.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);
const registrar = await testbed.operator('REGISTRAR', 'PR-SP');

const binds = ({ dn, password }: { dn: string; password: string }) =>
  testbed.admin.binds(dn, password);

async function download(tab: Tab, button: string) {
  const [file] = await Promise.all([tab.page.waitForEvent('download'), tab.press(button)]);
  return readFile(await file.path(), 'utf8');
}

test('a Gestor Cadastral compares the current staff and confirms, and the directory follows', async () => {
  const { contract, staff } = await staffedContract(testbed, [
    'Ana Lima',
    'Bruno Reis',
    'Célia Dias',
    'Davi Melo',
  ]);
  const [stays, shortened, mistyped] = staff;
  const buffer = csvOf([
    stays,
    { ...shortened, lastDay: inDays(testbed, 20) },
    { ...mistyped, cpf: '123.456.789-00' },
    { name: 'Eva Rocha', cpf: generateCpf() },
  ]);
  const tab = await browser.openAs(registrar, { path: `/planilhas/nova?contrato=${contract.id}` });
  await tab.find('radio', /^Quadro atual/).check();
  expect(await download(tab, 'Baixar modelo')).toContain('CPF');
  await tab.expectAccessible();
  await tab.page
    .locator('[type=file]')
    .setInputFiles({ name: 'quadro.csv', mimeType: 'text/csv', buffer });
  await tab.sees('quadro.csv');
  await tab.press('Comparar');

  await tab.sees('1 saída, 1 chegada, 1 alteração, 2 problemas');
  await tab.find('link', 'Davi Melo').waitFor();
  await tab.find('tab', 'Com problema (2)').click();
  await tab.sees('Pode ser a pessoa da linha 4');
  await tab.expectAccessible();
  expect(await Promise.all(staff.map(binds))).toEqual([true, true, true, true]);

  await tab.press('Confirmar planilha');
  await tab.confirm('Confirmar planilha');
  await tab.sees('Linhas registradas: 3 de 3.');
  await tab.sees('Emita os códigos na página do contrato.');
  await tab.expectAccessible();
  await testbed.settled();
  expect(await Promise.all(staff.map(binds))).toEqual([true, true, true, false]);
  const [entry] = await testbed.services.directory.findAccountsByLogin('eva.rocha');
  expect(await testbed.admin.read(entry?.dn ?? '', 'cn')).toEqual(['Eva Rocha']);
  expect(await download(tab, 'Baixar resultado')).toMatch(
    /Eva Rocha;.*;eva\.rocha;Nova;.*;Registrada/,
  );

  await tab.follow('Planilhas');
  await tab.find('link', 'Quadro atual').waitFor();
});

test('pasted cells are mapped on screen, and a mass departure asks for its number', async () => {
  const { contract, staff } = await staffedContract(testbed, Array<string>(6).fill('Ivo Prado'));
  const cells = staff.map(({ name, cpf }) => `${name}\t${generateCpf()}\t${cpf}`);
  const tab = await browser.openAs(registrar, { path: '/planilhas/nova', screen: 'phone' });
  await tab.choose('Contrato', contract.number, contract.number);
  await tab.find('radio', /^Saídas/).check();
  await tab.fill({ 'Ou cole as células': ['Nome\tChefia\tTitular', ...cells].join('\n') });
  await tab.press('Comparar');
  await tab.choose('Coluna do CPF', 'Titular');
  await tab.sees('Isto desliga 6 das 6 pessoas');
  await tab.expectAccessible();

  await tab.press('Confirmar planilha');
  await tab.fill({ 'Digite o número de pessoas a desligar': '6' });
  await tab.confirm('Confirmar planilha');
  await tab.sees('Linhas registradas: 6 de 6.');
  await testbed.settled();
  expect(await Promise.all(staff.map(binds))).not.toContain(true);
});
