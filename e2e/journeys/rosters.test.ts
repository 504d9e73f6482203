import { readFile } from 'node:fs/promises';
import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { afterAll, expect, test } from 'vitest';
import { previewRoster } from '../../core/workforce/rosters/preview.ts';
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

test('a doubtful sheet waits for its answers, which the next sheet remembers', async () => {
  const { contract, staff } = await staffedContract(testbed, [
    'Lia Nunes',
    'Gil Porto',
    'Rui Sales',
    'Téo Braga',
  ]);
  const [onHoliday, dismissed, onNotice, onLeave] = staff;
  const lastDay = inDays(testbed, 20);
  const buffer = csvOf(
    [
      { ...onHoliday, lastDay: `Ativo;;${inDays(testbed, -25)};${inDays(testbed, -5)}` },
      { ...dismissed, lastDay: 'Desligado' },
      { ...onNotice, lastDay: `Ativo;${lastDay}` },
      { ...onLeave, lastDay: 'Afastado' },
      { name: 'Ivo Nunca', cpf: generateCpf(), lastDay: 'Demitido' },
    ],
    'Nome;CPF;Situação;Término do aviso prévio;Férias;\n;;;;Início;Fim',
  );
  const path = `/planilhas/nova?contrato=${contract.id}`;
  const tab = await browser.openAs(registrar, { path });
  async function upload() {
    await tab.find('radio', /^Quadro atual/).check();
    await tab.page
      .locator('[type=file]')
      .setInputFiles({ name: 'quadro.csv', mimeType: 'text/csv', buffer });
    await tab.sees('quadro.csv');
    await tab.press('Comparar');
  }
  await upload();
  await tab.sees('Antes de comparar, responda');
  await tab.find('row', /Saiu.*Gil Porto.*Desligado/).waitFor();
  expect(await tab.find('button', 'Confirmar planilha').count()).toBe(0);
  await tab.expectAccessible();

  await tab.find('radio', /^Coluna “Término do aviso prévio”/).check();
  await tab.find('radio', /^Nada: a linha vale/).check();
  await tab.press('Responder');
  await tab.sees('1 saída, 1 alteração, 1 problema');
  await tab.press('Confirmar planilha');
  await tab.confirm('Confirmar planilha');
  await tab.sees('Linhas registradas: 2 de 2.');
  await testbed.settled();
  expect(await Promise.all(staff.map(binds))).toEqual([true, false, true, true]);
  const [end = ''] = await testbed.admin.read(onNotice.dn, 'pwdEndTime');
  // The day ends at midnight in Brasília, which is on the next day in UTC.
  expect(end.slice(0, 8)).toBe(inDays(testbed, 21).replaceAll('-', ''));
  expect(await testbed.services.directory.findAccountsByLogin('ivo.nunca')).toEqual([]);

  await tab.page.goto(new URL(path, tab.page.url()).href);
  await upload();
  await tab.sees('Resposta lembrada de uma planilha anterior');
  await tab.sees('Prévia: nada foi alterado');
});

test('a Gestor Cadastral says who is who, takes an account with no CPF, and corrects a name', async () => {
  const {
    contract,
    staff: [ana],
  } = await staffedContract(testbed, ['Ana Lima']);
  const outsider = (name: string) => testbed.person({ name, kind: 'terceirizado', unit: 'PR-SP' });
  const [rita, otto] = [await outsider('Rita Queiros'), await outsider('Oto Tavares')];
  const [ritas, ottos] = [generateCpf(), generateCpf()];
  const bytes = csvOf([
    { ...ana, name: 'Bruno Lima' },
    { name: 'Rita Queiroz', cpf: ritas },
  ]);
  const { id } = await previewRoster(testbed.system, {
    contractId: contract.id,
    purpose: 'ARRIVALS',
    bytes,
  });
  const tab = await browser.openAs(registrar, { path: `/planilhas/${id}` });
  await tab.sees('Na planilha: Bruno Lima');
  await tab.press('Identificar pessoas');
  await tab.find('checkbox', /Conta: Rita Queiros/).check();
  await tab.expectAccessible();
  await tab.confirm('Responder');
  await tab.sees('1 linha respondida.');
  await testbed.workers.stop();
  await tab.press('Confirmar planilha');
  await tab.confirm('Confirmar planilha');
  await tab.find('button', 'Interromper').waitFor();
  await testbed.workers.start();
  await tab.sees('Linhas registradas: 1 de 1.');

  await tab.follow(/Limpeza Fictícia/);
  await tab.press('Cadastrar pessoa');
  await tab.fill({ 'Nome completo': 'Otto Tavares', CPF: ottos });
  await tab.find('button', `Usar a conta ${otto.login}`).waitFor();
  await tab.press(`Usar a conta ${otto.login}`);
  await tab.press('Usar esta conta');
  await tab.sees('A conta está no contrato.');
  await tab.press('Fechar');
  await tab.follow('Oto Tavares');
  await tab.press('Corrigir nome');
  await tab.fill({ 'Nome completo': 'Otto Tavares' });
  await tab.confirm('Corrigir nome');
  await testbed.settled();
  expect(await testbed.admin.read(rita.dn, 'brPersonCPF')).toEqual([ritas]);
  expect(await testbed.admin.read(otto.dn, 'brPersonCPF')).toEqual([ottos]);
  expect(await testbed.admin.read(otto.dn, 'cn')).toEqual(['Otto Tavares']);
});
