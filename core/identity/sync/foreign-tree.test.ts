import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { BLOCK, deskOf } from '../../../e2e/support/operations.ts';
import { startTestbed } from '../../../e2e/support/testbed.ts';
import { toLdif } from '../../../server/sandbox/ldif.ts';
import { PEOPLE_DN } from '../../../server/sandbox/openldap.ts';
import { reportCompromise } from '../../enforcement/holds/compromise.ts';
import { listPendingTasks } from '../../oversight/operations/pending.ts';
import { openDirectory } from '../../platform/directory/open-directory.ts';
import { listOddities } from './oddities.ts';

const under = (...names: string[]) => [...names, PEOPLE_DN].join(',');
const unit = (ou: string, parent: string[] = []) =>
  toLdif(under(`ou=${ou}`, ...parent), { objectClass: 'organizationalUnit', ou });
const person = (dn: string, attributes: object) =>
  toLdif(dn, {
    objectClass: ['inetOrgPerson', 'brPerson'],
    cn: 'Fictícia',
    sn: 'Fictícia',
    employeeType: 'servidor',
    ...attributes,
  });

const testbed = await startTestbed({
  env: {
    GUARITA_LDAP_UNIT_DN_LEVEL: '1',
    GUARITA_LDAP_PEOPLE_FILTER: '(&(!(title=Não é conta))(!(pwdEndTime=*)))',
    GUARITA_LDAP_PROTECTED_DNS: `OU=Cofre, ${PEOPLE_DN}`,
  },
  ldif: [
    ...['PR-SP', 'PR-RJ', 'Cofre', 'Antigos'].map((ou) => unit(ou)),
    unit('Gabinete', ['ou=PR-SP']),
    person(under('cn=Fictícia+uid=dupla', 'ou=Gabinete', 'ou=PR-SP'), {
      uid: ['dupla', 'apelido'],
    }),
    person(under('cn=Fictícia', 'ou=PR-SP'), {}),
    person(under('uid=gemea', 'ou=PR-SP'), { uid: 'gemea', brPersonCPF: '123' }),
    person(under('uid=gemea', 'ou=PR-RJ'), { uid: 'gemea', employeeType: 'visitante' }),
    person(under('uid=fora', 'ou=PR-RJ'), { uid: 'fora', title: 'Não é conta' }),
    person(under('uid=longa', 'ou=PR-RJ'), {
      uid: 'longa',
      cn: Array.from({ length: 2000 }, (_, n) => String.fromCodePoint(0x4e00 + n * 7)).join(''),
      pwdChangedTime: '000001010000Z',
    }),
    toLdif(under('ou=Remota'), {
      objectClass: ['referral', 'extensibleObject'],
      ou: 'Remota',
      ref: 'ldap://outro.invalid/ou=Remota',
    }),
  ],
});
afterAll(() => testbed.close());
const { admin, services } = testbed;
const inUnit = (ou: string, login: string) => ({ login, dn: under(`uid=${login}`, `ou=${ou}`) });
const helpdesk = await testbed.operator('HELPDESK', null, inUnit('PR-SP', 'atendente'));

test('odd entries stop no sync, and each is listed', async () => {
  await testbed.sync();
  const { items } = await listOddities(testbed.system, {});
  expect(items.map(({ problem, detail }) => `${problem} ${detail.split('?')[0]}`.trim())).toEqual([
    'BAD_CPF brPersonCPF',
    'DUPLICATE_LOGIN gemea',
    'DUPLICATE_LOGIN gemea',
    'NO_LOGIN uid',
    'REFERRAL ldap://outro.invalid/ou=Remota',
    'REPEATED uid',
    'TOO_LONG cn',
    'UNKNOWN_KIND',
  ]);
  const accounts = await services.db
    .selectFrom('accounts')
    .select(['login', 'unitCode'])
    .orderBy('login')
    .orderBy('unitCode')
    .execute();
  expect(accounts.map(({ login, unitCode }) => `${login} ${unitCode}`)).toEqual([
    'atendente PR-SP',
    'dupla PR-SP',
    'gemea PR-RJ',
    'gemea PR-SP',
    'longa PR-RJ',
  ]);
});

test('national helpdesk blocks an account of an unknown unit, which the filter then does not hide', async () => {
  const stray = await testbed.person(inUnit('Antigos', 'antiga'));
  const { accounts } = await helpdesk.api.send(
    '{ accounts(filter: { q: "antiga" }) { items { id unitCode } } }',
  );
  expect(accounts.items).toEqual([{ id: stray.id, unitCode: 'ANTIGOS' }]);
  const desk = deskOf(helpdesk.api);
  const hold = await desk.block(stray);
  await testbed.settled();
  await testbed.sync();
  expect(await desk.receipt(hold)).toMatchObject({ proof: 'BIND_REFUSED' });
  expect((await desk.account(stray)).status).toBe('BLOCKED');
  expect(await admin.binds(stray.dn, stray.password)).toBe(false);
});

test('with the unit in the DN, an entry is created under its unit and a transfer moves it', async () => {
  const { directory } = services;
  await directory.createAccount({
    login: 'nova',
    name: 'Nova Pessoa',
    cpf: null,
    unitCode: 'PR-SP',
    kind: 'terceirizado',
  });
  for (const entry of await directory.findAccountsByLogin('nova')) {
    await directory.placeAccount(entry, { unitCode: 'PR-RJ', kind: 'terceirizado' });
  }
  expect(await admin.exists(inUnit('PR-RJ', 'nova').dn)).toBe(true);
});

describe('what Guarita must not write', () => {
  test('a protected entry is refused at the console, and by the last guard', async () => {
    const kept = await testbed.person(inUnit('Cofre', 'guardada'));
    expect(await helpdesk.api.refusal(BLOCK, kept)).toMatchObject({
      message: expect.stringContaining('protected'),
    });
    const [entry] = await services.directory.findAccountsByLogin(kept.login);
    for (const dn of [kept.dn, testbed.ldap.settings.bindDn.toUpperCase()]) {
      await expect(
        services.directory.scramblePassword({ ...entry, dn } as never),
      ).rejects.toMatchObject({ fault: 'PROTECTED' });
    }
    expect(await admin.binds(kept.dn, kept.password)).toBe(true);
  });

  test('read-only mode changes nothing, and says what it would do', async () => {
    const watching = await startTestbed({ env: { GUARITA_LDAP_READ_ONLY: 'true' } });
    onTestFinished(watching.close);
    const victim = await watching.person();
    const before = await watching.admin.read(victim.dn, 'entryCSN');
    await reportCompromise(watching.system, victim.id, { reason: 'LOSS' });
    await expect
      .poll(async () => (await listPendingTasks(watching.system, {})).items)
      .toMatchObject([
        {
          accountId: victim.id,
          failure: { fault: 'READ_ONLY' },
          steps: [{ en: 'Disable the account.' }, { en: 'Discard the password.' }],
        },
      ]);
    expect(await watching.admin.read(victim.dn, 'entryCSN')).toEqual(before);
  });
});

test.for([
  ['(cn=*ícia)', 4],
  ['(|(uid=lon*a)(uid=f\\6fra))', 2],
  ['(cn=Fict\\c3\\adcia)', 4],
  ['(ou:dn:=Gabinete)', 1],
  ['(uid:caseExactMatch:=DUPLA)', 0],
] as const)('the filter %s finds %i accounts', async ([filter, count]) => {
  const directory = openDirectory({
    ...testbed.ldap.settings,
    peopleFilter: `(&${filter}(sn=Fictícia))`,
  });
  onTestFinished(directory.close);
  let found = 0;
  for await (const page of directory.scanAccounts()) found += page.length;
  expect(found).toBe(count);
});
