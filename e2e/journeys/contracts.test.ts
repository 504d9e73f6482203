import { afterAll, expect, test, vi } from 'vitest';
import { addDays, dayAt, formatDay } from '../../core/platform/common/days.ts';
import { createContract } from '../../core/workforce/contracts/create.ts';
import { attachToContract } from '../../core/workforce/contracts/engage.ts';
import { startBrowser } from '../support/browser.ts';
import { startTestbed } from '../support/testbed.ts';

// Each journey goes through many pages.
vi.setConfig({ testTimeout: 180_000 });

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const PASSWORD = 'Ipê-amarelo-na-Varanda-47';
const PROCESS = '1.00.000.000123/2030-45';
const inDays = (days: number) => addDays(dayAt(testbed.clock.now(), 'America/Sao_Paulo'), days);

test('a Gestor Cadastral takes a contractor from the first day to the last', async () => {
  const responsible = await testbed.person({ name: 'Fiscal Fictícia Nogueira' });
  const clerk = await browser.openAs(await testbed.operator('REGISTRAR', 'PR-SP'));
  await clerk.follow('Contratos');
  await clerk.press('Novo contrato');
  await clerk.fill({
    Fornecedor: 'Jardins Fictícios Ltda.',
    CNPJ: '11.222.333/0001-80',
    'Número do contrato': '7/2030',
    'Número do processo': PROCESS,
    'Início da vigência': formatDay(inDays(0)),
    'Fim da vigência': formatDay(inDays(90)),
  });
  await clerk.choose('Servidor responsável', responsible.name, 'nogueira');
  await clerk.press('Cadastrar contrato');
  await expect.poll(() => clerk.field('CNPJ').getAttribute('aria-invalid')).toBe('true');
  await clerk.fill({ CNPJ: '11222333000181' });
  await clerk.confirm('Cadastrar contrato');
  await clerk.sees(`${formatDay(inDays(0))} a ${formatDay(inDays(90))}`);

  for (const [name, CPF] of [
    ['Inês Fictícia Brandão', '529.982.247-25'],
    ['Otávio Fictício Reis', '111.444.777-35'],
  ] as const) {
    await clerk.press('Cadastrar pessoa');
    await clerk.fill({ 'Nome completo': name, CPF });
    await clerk.page.keyboard.press('Enter');
    await clerk.sees(`${testbed.url}/recuperar`);
    await clerk.confirm('Fechar');
  }
  await clerk.sees('Falta ativar');
  await clerk.expectAccessible();

  await clerk.press('Imprimir códigos de ativação');
  await clerk.sees('2 pessoas ainda não ativaram');
  await clerk.press('Emitir códigos');
  const sheets = clerk.find('region', 'Guarita · Ativação da conta');
  await expect.poll(() => sheets.count()).toBe(2);
  const [, login = '', code = ''] = await sheets
    .filter({ hasText: 'Inês' })
    .getByRole('definition')
    .allInnerTexts();
  const pdf = await clerk.page.pdf();
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  await clerk.confirm('Fechar');
  await clerk.follow('Inês Fictícia Brandão');
  await clerk.sees('Ainda não pode entrar: falta ativar a conta');

  const dn = `uid=${login},${testbed.ldap.settings.peopleDn}`;
  expect(await testbed.admin.read(dn, 'cn')).toEqual(['Inês Fictícia Brandão']);
  const phone = await browser.open({ screen: 'phone', path: '/recuperar' });
  await phone.fill({
    Login: login,
    'Código de ativação ou recuperação': code,
    'Nova senha': PASSWORD,
    'Repita a nova senha': PASSWORD,
  });
  await phone.press('Definir nova senha');
  await phone.sees('Nova senha definida');
  await expect.poll(() => testbed.admin.binds(dn, PASSWORD)).toBe(true);

  await clerk.page.reload();
  await clerk.sees(`Pode entrar até o fim de ${formatDay(inDays(90))}`);
  await clerk.press('Comunicar desligamento');
  await clerk.find('radio', 'Ao fim do último dia de trabalho').check();
  await clerk.fill({ 'Último dia': formatDay(inDays(5)) });
  await clerk.sees(`O acesso termina ao fim de ${formatDay(inDays(5))}, no horário da unidade`);
  await clerk.expectAccessible();
  await clerk.confirm('Comunicar desligamento');
  await clerk.sees(/^Protocolo \d{4}\/\d{6}/);
  await testbed.settled();
  expect(await testbed.admin.binds(dn, PASSWORD)).toBe(true);

  await clerk.press('Alterar data');
  await clerk.find('radio', 'Agora').check();
  await clerk.sees('O acesso termina agora.');
  await clerk.sees('Já há a comunicação');
  await clerk.sees('(acesso encerrado)');
  await clerk.confirm('Alterar data');
  await clerk.sees('Acesso encerrado e conferido no diretório');
  expect(await testbed.admin.binds(dn, PASSWORD)).toBe(false);
});

test('a change of supplier keeps those who are checked, and ending a contract says how many lose access', async () => {
  const operator = await testbed.operator('REGISTRAR', 'PR-SP');
  const contract = await createContract(testbed.system, {
    supplier: 'Antiga Fictícia S.A.',
    cnpj: '11222333000181',
    number: '1/2029',
    processNumber: PROCESS,
    responsibleId: operator.id,
    unitCode: 'PR-SP',
    startsOn: inDays(-300),
    endsOn: inDays(10),
  });
  const stays = await testbed.person({ kind: 'terceirizado' });
  const leaves = await testbed.person({ kind: 'terceirizado' });
  for (const { id } of [stays, leaves])
    await attachToContract(testbed.system, { accountId: id, contractId: contract.id });

  const clerk = await browser.openAs(operator, {
    path: `/contratos/${contract.id}`,
    screen: 'phone',
  });
  await clerk.press('Prorrogar');
  await clerk.fill({ 'Novo fim da vigência': formatDay(inDays(20)) });
  await clerk.sees('O fim do acesso muda para 2 pessoas');
  await clerk.confirm('Prorrogar');
  await clerk.sees(`${stays.login} · último dia ${formatDay(inDays(20))}`);

  await clerk.press('Trocar fornecedor');
  await clerk.fill({
    Fornecedor: 'Nova Fictícia S.A.',
    CNPJ: '12.ABC.345/01DE-35',
    'Número do contrato': '2/2030',
    'Número do processo': PROCESS,
    'Início da vigência': formatDay(inDays(0)),
    'Fim da vigência': formatDay(inDays(365)),
  });
  await clerk.find('checkbox', `${stays.name} (${stays.login})`).check();
  await clerk.sees(`1 pessoa perde o acesso ao fim de ${formatDay(inDays(-1))}`);
  await clerk.expectAccessible();
  await clerk.sees(`para ${formatDay(inDays(365))} (fim do contrato)`);
  await clerk.confirm('Trocar fornecedor');
  await clerk.find('heading', 'Nova Fictícia S.A.').waitFor();
  await testbed.settled();
  expect(await testbed.admin.binds(leaves.dn, leaves.password)).toBe(false);
  expect(await testbed.admin.binds(stays.dn, stays.password)).toBe(true);

  await clerk.press('Encerrar');
  await clerk.find('radio', 'Agora').check();
  await clerk.sees('1 pessoa perde o acesso agora.');
  await clerk.confirm('Encerrar contrato');
  await clerk.sees(`${stays.login} · saiu do contrato em`);
  await expect.poll(() => testbed.admin.binds(stays.dn, stays.password)).toBe(false);
});

test('an account with no contract is put on one, and moves only when the other unit accepts', async () => {
  const [sender, receiver] = [
    await testbed.operator('REGISTRAR', 'PR-RJ'),
    await testbed.operator('REGISTRAR', 'PR-MG'),
  ];
  for (const unitCode of ['PR-RJ', 'PR-MG']) {
    await createContract(testbed.system, {
      supplier: `Fictícia de ${unitCode}`,
      cnpj: '11222333000181',
      number: '3/2030',
      processNumber: PROCESS,
      responsibleId: sender.id,
      unitCode,
      startsOn: inDays(-1),
      endsOn: inDays(60),
    });
  }
  const person = await testbed.person({ kind: 'terceirizado', unit: 'PR-RJ' });

  const rio = await browser.openAs(sender);
  await rio.find('region', 'Contas sem contrato').getByRole('link').nth(1).click();
  await rio.find('heading', 'Contas').waitFor();
  await rio.follow(person.name);
  await rio.press('Definir contrato e último dia');
  await rio.choose('Contrato', /Fictícia de PR-RJ/);
  await rio.fill({ 'Último dia': '31/02/2030' });
  await rio.press('Salvar');
  await rio.sees('Digite um dia que exista');
  await rio.fill({ 'Último dia': formatDay(inDays(15)) });
  await rio.confirm('Salvar');
  await rio.sees(`Pode entrar até o fim de ${formatDay(inDays(15))}`);
  await rio.press('Transferir');
  await rio.choose('Unidade de destino', /^PR-MG/, 'PR-MG');
  await rio.confirm('Pedir transferência');
  await rio.sees('À espera da resposta de PR-MG');
  expect(await testbed.admin.read(person.dn, 'ou')).toEqual(['PR-RJ']);

  const minas = await browser.openAs(receiver, { path: '/transferencias' });
  await minas.press(/^Aceitar: /);
  await minas.press('Aceitar');
  await minas.sees('não cobre a sua unidade');
  await minas.choose('Contrato', /Fictícia de PR-MG/);
  await minas.confirm('Aceitar');
  await expect.poll(() => testbed.admin.read(person.dn, 'ou')).toEqual(['PR-MG']);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(true);
});
