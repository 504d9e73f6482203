import { afterAll, expect, test } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { deskOf } from '../support/operations.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('helpdesk says that a replaced account is the same person, and the suspension follows', async () => {
  const helpdesk = await testbed.operator('HELPDESK');
  const former = await testbed.person({ name: 'Ana Fictícia Souza' });
  await testbed.admin.addGroup({ name: 'vpn', members: [former.dn] });
  await deskOf(helpdesk.api).suspend(former);
  await testbed.settled();
  await testbed.admin.remove(former.dn);
  const again = await testbed.person({ login: former.login, name: 'Ana Fictícia Lima' });

  const tab = await browser.openAs(helpdesk, { path: '/' });
  await tab.sees('No lugar de Ana Fictícia Souza');
  await tab.screenshot('succession-home');
  await tab.page.goto(`${testbed.url}/contas-recriadas`);
  await tab.sees('A decidir');
  await tab.screenshot('succession-list');
  await tab.page.getByRole('button', { name: /^Decidir:/ }).click();
  await tab.page.getByRole('radio', { name: /^Mesma pessoa/ }).check();
  await tab.fill({ 'Como você conferiu': 'O RH confirmou a troca de nome' });
  await tab.expectAccessible();
  await tab.screenshot('succession-dialog');
  await tab.confirm('Decidir');
  await tab.sees(/O RH confirmou a troca de nome/);
  await testbed.settled();
  expect(await testbed.admin.binds(again.dn, again.password)).toBe(false);
});
