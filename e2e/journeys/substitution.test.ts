import { afterAll, expect, test } from 'vitest';
import { formatDay } from '../../core/platform/common/days.ts';
import { startBrowser } from '../support/browser.ts';
import { inDays } from '../support/rosters.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('a substitute acts on the holder’s behalf until an admin ends it', async () => {
  const holder = await testbed.operator('HELPDESK', 'PR-SP', { name: 'Helena Titular' });
  const substitute = await testbed.operator('AUDITOR', null, { name: 'Saulo Substituto' });
  const person = await testbed.person({ unit: 'PR-SP' });

  const hers = await browser.openAs(holder);
  await hers.follow('Nomear substituto');
  await hers.press('Nomear substituto');
  await hers.fill({
    'Login do substituto': substitute.login,
    'Primeiro dia': formatDay(inDays(testbed, 0)),
    'Último dia': formatDay(inDays(testbed, 9)),
  });
  await hers.expectAccessible();
  await hers.confirm('Nomear substituto');
  await hers.sees('substitui você');

  const his = await browser.openAs(substitute, { path: `/contas/${person.id}` });
  await his.sees('PR-SP, em nome de Helena Titular');
  await his.press('Suspender');
  await his.fill({ 'Observação ou nº do chamado': 'Apuração em curso' });
  await his.confirm('Suspender');
  await his.sees(/^Bloqueio comprovado/);
  expect(await testbed.admin.binds(person.dn, person.password)).toBe(false);
  await his.page.goto(`/contas/${person.id}`);
  await his.sees('Saulo Substituto, em nome de Helena Titular');

  const admin = await browser.openAs(await testbed.operator('ADMIN'), { path: '/substituicoes' });
  await admin.sees('Em vigor');
  await admin.press(/^Encerrar: Saulo/);
  await admin.confirm('Encerrar');
  await admin.sees('Antes do prazo');
  await admin.expectAccessible();
  const { viewer } = await substitute.api.send('{ viewer { roles { role } } }');
  expect(viewer.roles).toEqual([{ role: 'AUDITOR' }]);
});
