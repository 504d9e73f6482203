import { afterAll, expect, test } from 'vitest';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

test('an owner adopts one outside change and reverts the others, and the account page says why', async () => {
  const scene = await systemScene(testbed, {
    name: 'Processos',
    levels: { OPERATE: { revertsDrift: true } },
  });
  const { READ, OPERATE } = scene.groups;
  const kept = await testbed.person();
  const crowd = await Promise.all(Array.from({ length: 11 }, () => testbed.admin.addPerson()));
  await testbed.admin.addValue(READ.dn, 'member', kept.dn);
  await testbed.admin.addValue(
    OPERATE.dn,
    'member',
    crowd.map(({ dn }) => dn),
  );
  await testbed.admin.addGroup({ name: 'intranet', members: [READ.dn] });
  await testbed.admin.addGroup({ name: 'vpn', members: [kept.dn] });
  await testbed.sync();
  await testbed.settled();

  const owner = await browser.openAs(scene.owner, { path: '/divergencias' });
  await owner.sees('Remoção automática suspensa: 11 inclusões');
  await owner.expectAccessible();
  await owner.page
    .getByRole('row', { name: kept.name })
    .getByRole('button', { name: 'Adotar' })
    .click();
  await owner.fill({ Justificativa: 'Plantão de fim de ano' });
  await owner.confirm('Adotar');
  await owner.sees('Plantão de fim de ano');

  await owner.press('Desfazer várias');
  await owner.find('checkbox', 'Marcar todos (11)').check();
  await owner.sees(`(${crowd[0]?.login}) sai de ${OPERATE.name}`);
  await owner.confirm('Desfazer');
  await expect.poll(() => testbed.admin.read(OPERATE.dn, 'member')).toEqual(['']);
  expect(await scene.isMember(kept, 'READ')).toBe(true);

  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${kept.id}`,
  });
  await desk.sees(`Processos · Consulta: adotado por ${scene.owner.name}`);
  await desk.sees(`Por meio de ${READ.name}`);
  await desk.sees('Fora do catálogo');
});
