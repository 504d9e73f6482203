import { afterAll, expect, test } from 'vitest';
import { formatDay } from '../../core/platform/common/days.ts';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { dayFromNow } from '../support/reviews.ts';
import { SCREENS } from '../support/tab.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('an owner reviews their system, and a bulk revocation touches only the rows in view', async () => {
  const names = ['Ana Prado', 'Bruno Teles', 'Carla Teles'];
  const people = await Promise.all(names.map((name) => testbed.person({ name })));
  const { owner, isMember } = await systemScene(testbed, {
    name: 'Protocolo',
    members: { READ: people },
  });
  const tab = await browser.openAs(owner, { path: '/revisoes' });

  await tab.press('Iniciar revisão');
  await tab.choose('Sistema', 'Protocolo');
  await tab.fill({ 'Último dia para responder': formatDay(dayFromNow(testbed, 14)) });
  await tab.find('radio', 'Revogar').check();
  await tab.sees('Entram 3 acessos');
  await tab.sees('o que ficar sem resposta é revogado');
  await tab.confirm('Iniciar revisão');
  await tab.sees('3 acessos a revisar');

  await tab.page.setViewportSize(SCREENS.phone);
  await tab.find('checkbox', /^Marcar Ana Prado/).check();
  const table = tab.find('group', 'Acessos');
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await tab.page.setViewportSize(SCREENS.desktop);
  await tab.fill({ 'Nome ou login': 'teles' });
  await tab.find('checkbox', /^Marcar Ana Prado/).waitFor({ state: 'detached' });
  await tab.find('checkbox', 'Marcar todos desta página').check();
  await tab.expectAccessible();
  await tab.press('Revogar marcados (2)');
  const listed = tab.page.getByRole('dialog').getByRole('group').getByRole('listitem');
  await expect
    .poll(() => listed.allInnerTexts())
    .toEqual(names.slice(1).map((name) => expect.stringContaining(name)));
  await tab.fill({ Motivo: 'Saíram do setor' });
  await tab.confirm('Revogar 2 acessos');
  await tab.press('Revogado (2)');
  await expect.poll(() => tab.page.getByText('Conferido no diretório').count()).toBe(2);
  expect(await Promise.all(people.map((person) => isMember(person, 'READ')))).toEqual([
    true,
    false,
    false,
  ]);

  await tab.follow('Início');
  await tab.find('region', 'Revisões a responder').getByRole('link', { name: 'Protocolo' }).click();
  await tab.press(/^Manter: Ana Prado/);
  await tab.confirm('Manter 1 acesso');
  await tab.sees(/^Concluída em/);
  const download = tab.page.waitForEvent('download');
  await tab.press('Baixar resultado');
  expect((await download).suggestedFilename()).toMatch(/^revisao-protocolo-.*\.csv$/);
});

test('a selection ends with its page, and answering the whole last page leads to the one before', async () => {
  const people = await Promise.all(Array.from({ length: 52 }, () => testbed.person()));
  const { owner } = await systemScene(testbed, { name: 'Arquivo', members: { READ: people } });
  const tab = await browser.openAs(owner, { path: '/revisoes' });
  await tab.press('Iniciar revisão');
  await tab.choose('Sistema', 'Arquivo');
  await tab.fill({ 'Último dia para responder': formatDay(dayFromNow(testbed, 14)) });
  await tab.find('radio', 'Revogar').check();
  await tab.confirm('Iniciar revisão');
  await tab.sees('52 acessos a revisar');

  const all = tab.find('checkbox', 'Marcar todos desta página');
  await all.check();
  await tab.find('button', 'Manter marcados (50)').waitFor();
  await tab.page.goBack();
  await tab.find('button', 'Iniciar revisão').waitFor();
  await tab.page.goForward();
  await tab.find('button', 'Manter marcados (0)').waitFor();

  await all.check();
  await tab.press('Ir para a página 2');
  await expect.poll(() => tab.page.getByRole('button', { name: /^Manter: / }).count()).toBe(2);
  await all.check();
  await tab.expectAccessible();

  await tab.press('Manter marcados (2)');
  await tab.confirm('Manter 2 acessos');
  await tab.sees('50 acessos a revisar');
  await expect.poll(() => tab.page.getByRole('button', { name: /^Manter: / }).count()).toBe(50);
  await tab.find('button', 'Manter marcados (0)').waitFor();

  // Opening the page, even by an id in capitals, reads the review once and its items once.
  const asked: string[] = [];
  tab.page.on('request', (request) => {
    const name = /query (Review\w*)/.exec(request.postData() ?? '')?.[1];
    if (name) asked.push(name);
  });
  await tab.page.goto(tab.page.url().replace(/[^/]+$/, (id) => id.toUpperCase()));
  await all.waitFor();
  expect(asked).toEqual(['Review', 'ReviewItems']);
});

test('a review and the list of grants say what the directory shows', async () => {
  const [ana, bia] = [
    await testbed.person({ name: 'Ana Lopes' }),
    await testbed.person({ name: 'Bia Nunes' }),
  ];
  const { owner, groups } = await systemScene(testbed, {
    name: 'Biblioteca',
    members: { READ: [ana, bia] },
  });
  const team = await testbed.admin.addGroup({ name: 'equipe', members: [ana.dn] });
  await testbed.admin.replace(groups.READ.dn, 'member', [ana.dn, team.dn]);
  const tab = await browser.openAs(owner, { path: '/revisoes' });
  await tab.press('Iniciar revisão');
  await tab.choose('Sistema', 'Biblioteca');
  await tab.fill({ 'Último dia para responder': formatDay(dayFromNow(testbed, 14)) });
  await tab.find('radio', 'Revogar').check();
  await tab.confirm('Iniciar revisão');
  await tab.press(/^Revogar: Ana Lopes/);
  await tab.fill({ Motivo: 'Saiu do setor' });
  await tab.confirm('Revogar 1 acesso');
  await tab.press('Revogado (1)');
  await tab.sees('Resta acesso');
  await tab.sees('por meio de equipe');

  await tab.page.goto(`${testbed.url}/acessos?filter={"q":"a"}`);
  await tab.sees('Falta no diretório');
  await tab.expectAccessible();
});
