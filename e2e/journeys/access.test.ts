import { afterAll, expect, test } from 'vitest';
import { listGroups } from '../../core/access/catalogue/groups.ts';
import { saveSystem } from '../../core/access/catalogue/save.ts';
import type { AccessLevel } from '../../core/access/catalogue/tables.ts';
import { startBrowser } from '../support/browser.ts';
import { systemScene } from '../support/catalogue.ts';
import { startTestbed } from '../support/testbed.ts';

const testbed = await startTestbed();
afterAll(testbed.close);
const browser = await startBrowser(testbed);
afterAll(browser.close);

const LEVELS: AccessLevel[] = ['READ', 'OPERATE', 'ADMINISTER'];

/** A system with a group for each level, and a way to ask the directory which levels someone has. */
async function system(name: string) {
  const owner = await testbed.operator('OWNER');
  const added = await Promise.all(
    LEVELS.map((level) => testbed.admin.addGroup({ name: `${name}-${level}`, members: [] })),
  );
  await testbed.sync();
  const { items: groups } = await listGroups(testbed.system, { filter: { q: name } });
  await saveSystem(testbed.system, null, {
    name,
    description: 'Sistema fictício.',
    ownerIds: [owner.id],
    entitlements: LEVELS.map((level) => ({
      level,
      description: `O que ${level} permite.`,
      groupIds: groups.filter((group) => group.name === `${name}-${level}`).map(({ id }) => id),
      eligibleKinds: [],
      eligibleUnitCodes: [],
      defaultHours: level === 'ADMINISTER' ? 4 : 90 * 24,
      maxHours: 180 * 24,
      privileged: false,
      revertsDrift: false,
    })),
  });
  async function levelsOf(person: { dn: string }) {
    const members = await Promise.all(added.map(({ dn }) => testbed.admin.read(dn, 'member')));
    return LEVELS.filter((_, index) => members[index]?.includes(person.dn));
  }
  return { owner, levelsOf };
}

test('saving a system adopts the members of its groups, who stay until their owner revokes', async () => {
  const [member, owner] = [await testbed.person(), await testbed.operator('OWNER')];
  const group = await testbed.admin.addGroup({ name: 'biblioteca', members: [member.dn] });
  await testbed.sync();

  const tab = await browser.openAs(await testbed.operator('ADMIN'), { path: '/catalogo/novo' });
  await tab.fill({ Nome: 'Biblioteca', 'Para que serve': 'Acervo.', 'O que permite': 'Ler.' });
  await tab.choose('Gestores', owner.name, owner.login);
  await tab.choose('Grupos do diretório', 'biblioteca', 'bibli');
  await tab.choose('Vínculos que podem pedir', 'Servidor');
  await tab.choose('Vínculos que podem pedir', 'Membro');
  await tab.sees('Ninguém é retirado');
  await tab.expectAccessible();
  await tab.press('Revisar');
  await tab.sees('1 pessoa que já está nos grupos');
  await tab.confirm('Salvar');
  await tab.follow('Biblioteca');
  await tab.find('button', 'Servidor').waitFor();
  await tab.find('button', 'Membro').waitFor();
  await testbed.settled();
  expect(await testbed.admin.read(group.dn, 'member')).toContain(member.dn);

  const owners = await browser.openAs(owner);
  await owners.find('link', 'Biblioteca').first().click();
  await owners.sees('Sem prazo, à espera de revisão');
  await owners.press(/^Revogar: Biblioteca/);
  await owners.fill({ Motivo: 'Mudou de setor' });
  await owners.confirm('Revogar');
  await expect.poll(() => testbed.admin.read(group.dn, 'member')).not.toContain(member.dn);
});

test('what is asked on a phone is granted at the level and for the time approved, then removed', async () => {
  const { owner, levelsOf } = await system('Processos');
  const person = await testbed.person();
  const phone = await browser.openAs(person, { screen: 'phone' });
  await phone.press('Pedir acesso');
  await phone.choose('Sistema', 'Processos');
  await expect.poll(() => phone.field('Duração').inputValue()).toBe('90');
  expect(await phone.find('radio', /^Consulta/).isChecked()).toBe(true);
  await phone.find('radio', /^Operação/).check();
  await phone.fill({ Justificativa: 'Vou juntar peças' });
  await phone.sees(`Quem decide: ${owner.name}`);
  await phone.expectAccessible();
  await phone.confirm('Enviar pedido');
  await phone.sees('Aguarda decisão');

  const tab = await browser.openAs(owner, { path: '/pedidos' });
  await tab.follow('Processos · Operação');
  await tab.sees('Vou juntar peças');
  await tab.sees('Ninguém em PR-SP tem este acesso.');
  await tab.expectAccessible();
  await tab.press('Aprovar');
  await tab.find('radio', /^Consulta/).check();
  await tab.find('checkbox', /^Reduzir o prazo/).check();
  await tab.fill({ Duração: '2' });
  await tab.confirm('Aprovar');
  await tab.sees('Em vigor');
  expect(await levelsOf(person)).toEqual(['READ']);
  await phone.page.reload();
  await phone.find('button', /^Renovar: Processos · Consulta/).waitFor();
  await phone.expectAccessible();

  testbed.clock.advance({ days: 2, minutes: 1 });
  await expect.poll(() => levelsOf(person)).toEqual([]);
});

test('administrator-level access reaches the directory only once security approves too', async () => {
  const { owner, levelsOf } = await system('Folha');
  const person = await testbed.person();
  const desk = await browser.openAs(await testbed.operator('HELPDESK'), {
    path: `/contas/${person.id}`,
  });
  await desk.press('Pedir acesso');
  await desk.choose('Sistema', 'Folha');
  await desk.find('radio', /^Administração/).check();
  await expect.poll(() => desk.field('Duração').inputValue()).toBe('4');
  await desk.fill({ Justificativa: 'Fechamento do mês' });
  await desk.confirm('Enviar pedido');

  const owners = await browser.openAs(owner);
  await owners.follow(person.name);
  await owners.press('Aprovar');
  await owners.confirm('Aprovar');
  await owners.sees('Falta: Segurança da Informação');
  await testbed.settled();
  expect(await levelsOf(person)).toEqual([]);

  const security = await browser.openAs(await testbed.operator('SECURITY'), { path: '/pedidos' });
  await security.follow('Folha · Administração');
  await security.sees(`${owner.name} aprovou`);
  await security.press('Aprovar');
  await security.confirm('Aprovar');
  await security.sees('Em vigor');
  expect(await levelsOf(person)).toEqual(['ADMINISTER']);
});

test('an edit that hands out an administrator-level group shows who joins, and waits for security', async () => {
  const [holder, scene] = [await testbed.person(), await systemScene(testbed)];
  await scene.grant(holder, 'READ');
  const { name } = scene.groups.ADMINISTER;
  const tab = await browser.openAs(await testbed.operator('ADMIN'), {
    path: `/catalogo/${scene.system.id}`,
  });
  await tab
    .find('combobox', /Grupos do diretório/)
    .first()
    .fill(name);
  await tab.find('option', new RegExp(name)).click();
  await tab.press('Revisar');
  await tab.sees(`1 pessoa entra em ${name}`);
  await tab.fill({ Justificativa: 'Migração' });
  await tab.expectAccessible();
  await tab.screenshot('catalogue-review');
  await tab.confirm('Enviar para aprovação');
  await tab.sees('À espera da Segurança');
  expect(await scene.isMember(holder, 'ADMINISTER')).toBe(false);

  const security = await browser.openAs(await testbed.operator('SECURITY'));
  // Another card links to the system's missing declaration, under the same name.
  await security
    .find('link', scene.system.name)
    .and(security.page.locator('[href^="/propostas/"]'))
    .click();
  await security.sees(holder.login);
  await security.screenshot('catalogue-proposal');
  await security.press('Aprovar');
  await security.confirm('Aprovar');
  await security.sees('Aprovada');
  await expect.poll(() => scene.isMember(holder, 'ADMINISTER')).toBe(true);
});
