import { afterAll, expect, test } from 'vitest';
import { reportCompromise } from '../../core/enforcement/holds/compromise.ts';
import { quarantine } from '../../core/oversight/restore/quarantine.ts';
import { startBrowser } from '../support/browser.ts';
import { inDays } from '../support/rosters.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('an admin sees a failing block with its cause, retries it, and confirms a restore', async () => {
  const person = await testbed.person({ unit: 'Diretoria' });
  await quarantine(testbed.system);
  await testbed.settled();
  const tab = await browser.openAs(await testbed.operator('ADMIN'), { path: '/operacao' });
  await testbed.ldap.stop();
  await reportCompromise(testbed.system, person.id, { reason: 'LOSS' });
  await tab.page.reload();
  await tab.sees('Não responde');
  await tab.find('row', /Desabilitar a conta.*fora do ar/).waitFor();
  await tab.sees('1 bloqueio ou destravamento atrasado');
  await tab.sees('ou não aplica a alteração');
  await tab.expectAccessible();
  await testbed.ldap.start();
  await tab.press('Tentar tudo agora');
  await expect.poll(() => testbed.admin.binds(person.dn, person.password)).toBe(false);
  await tab.press('Confirmar a restauração');
  await tab.confirm('Confirmar a restauração');
  await tab.page.getByText('Restaurado de uma cópia').waitFor({ state: 'detached' });

  await tab.follow('Sincronização');
  await tab.follow('Entradas com problema');
  await tab.find('row', /Unidade desconhecida.*DIRETORIA/).waitFor();
});

test('security creates a token, which works until it is revoked', async () => {
  const tab = await browser.openAs(await testbed.operator('SECURITY'), { path: '/tokens' });
  await tab.press('Novo token');
  const lastDay = inDays(testbed, 30).split('-').reverse().join('/');
  await tab.fill({ 'Sistema que vai usá-lo': 'Chamados', 'Último dia': lastDay });
  await tab.find('checkbox', 'Bloquear contas').check();
  await tab.press('Criar token');
  const authorization = `Bearer ${await tab.page.getByRole('code').innerText()}`;
  const works = async () =>
    !(await testbed.anonymous().request('{ accounts { total } }', {}, { authorization })).errors;
  await tab.confirm('Fechar');
  expect(await works()).toBe(true);
  await tab.expectAccessible();
  await tab.press('Revogar: Chamados');
  await tab.confirm('Revogar');
  expect(await works()).toBe(false);
});
