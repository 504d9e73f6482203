import { afterAll, expect, test } from 'vitest';
import { formatDay } from '../../core/common/days.ts';
import { startBrowser } from '../support/browser.ts';
import { inDays } from '../support/rosters.ts';
import { startStage } from '../support/stage.ts';

const stage = await startStage();
afterAll(stage.close);
const browser = await startBrowser(stage);
afterAll(browser.close);

test('a substitute acts on the holder’s behalf until an admin ends it', async () => {
  const holder = await stage.operator('HELPDESK', 'PR-SP', { name: 'Helena Titular' });
  const substitute = await stage.operator('AUDITOR', null, { name: 'Saulo Substituto' });
  const person = await stage.person({ unit: 'PR-SP' });

  const hers = await browser.openAs(holder);
  await hers.follow('Nomear substituto');
  await hers.press('Nomear substituto');
  await hers.fill({
    'Login do substituto': substitute.login,
    'Primeiro dia': formatDay(inDays(stage, 0)),
    'Último dia': formatDay(inDays(stage, 9)),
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
  expect(await stage.admin.binds(person.dn, person.password)).toBe(false);
  await his.page.goto(`/contas/${person.id}`);
  await his.sees('Saulo Substituto, em nome de Helena Titular');

  const admin = await browser.openAs(await stage.operator('ADMIN'), { path: '/substituicoes' });
  await admin.sees('Em vigor');
  await admin.press(/^Encerrar: Saulo/);
  await admin.confirm('Encerrar');
  await admin.sees('Antes do prazo');
  await admin.expectAccessible();
  const { viewer } = await substitute.api.send('{ viewer { roles { role } } }');
  expect(viewer.roles).toEqual([{ role: 'AUDITOR' }]);
});
