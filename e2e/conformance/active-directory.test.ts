import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { requireAccount } from '../../core/identity/accounts/account.ts';
import { checkPrivilege } from '../../core/identity/accounts/privilege.ts';
import { groupsOf } from '../../core/identity/groups/groups.ts';
import { DIRECTORY_CHECKS } from '../../core/oversight/compliance/directory-checks.ts';
import { after } from '../../core/platform/common/clock.ts';
import { domainOf } from '../../core/platform/directory/active-directory/values.ts';
import { departuresById } from '../../core/workforce/departures/departure.ts';
import { notifyDeparture } from '../../core/workforce/departures/notify.ts';
import { followGuide } from '../support/guide.ts';
import { deskOf } from '../support/operations.ts';
import { DOMAIN_DN, hasSamba, sambaDirectory } from '../support/samba.ts';
import { startTestbed } from '../support/testbed.ts';
import { conformance } from './suite.ts';

const testbed = hasSamba() && (await startTestbed({ directory: sambaDirectory() as never }));

describe('Active Directory, on Samba', async () => {
  if (!testbed) return test('is not tested on this machine', ({ skip }) => skip());
  afterAll(testbed.close);
  const { admin, services } = testbed;
  const desk = deskOf((await testbed.operator('SECURITY')).api);
  const entryOf = async ({ login }: { login: string }) =>
    (await services.directory.findAccountsByLogin(login))[0];

  test('the deployment guide leads to a verified block', () =>
    followGuide('Active Directory', testbed));

  test('a hold changes one bit of userAccountControl, and the receipt has the controller’s own cause', async () => {
    const person = await testbed.person({ attributes: { userAccountControl: '66048' } });
    const flags = () => testbed.settled().then(() => admin.read(person.dn, 'userAccountControl'));
    await desk.suspend(person);
    expect(await flags()).toEqual(['66050']);
    await desk.release(person);
    expect(await flags()).toEqual(['66048']);
    const hold = await desk.block(person);
    await testbed.settled();
    expect((await desk.receipt(hold)).diagnostic).toContain('data 533');
  });

  test.for(['0', '9223372036854775807'])(
    'accountExpires %s means no end',
    async (accountExpires) => {
      const person = await admin.addPerson({ attributes: { accountExpires } });
      expect(await entryOf(person)).toMatchObject({ expiresAt: null, disabled: false });
    },
  );

  test('a lockoutTime that has outlived the duration shows as ended', async () => {
    const person = await testbed.person();
    await admin.lockOut(person.dn);
    const minutes =
      ((await entryOf(person))?.lockedUntil?.getTime() ?? 0) / 60_000 - Date.now() / 60_000;
    expect(Math.round(minutes)).toBe(30);
    await testbed.sync();
    const statusIn = async (hours: number) =>
      (
        await requireAccount(
          { ...services, clock: { now: () => after(new Date(), { hours }) } },
          person.id,
        )
      ).status;
    expect([await statusIn(0), await statusIn(2)]).toEqual(['LOCKED_OUT', 'ACTIVE']);
    expect(await admin.read(person.dn, 'lockoutTime')).not.toEqual(['0']);
  });

  test('whoever reaches Domain Admins through a nested group is privileged by default', async () => {
    const person = await testbed.person();
    const group = await admin.addGroup({ name: 'suporte', members: [person.dn] });
    expect((await checkPrivilege(services, person.account)).privileged).toBe(false);
    const admins = `CN=Domain Admins,CN=Users,${domainOf(person.dn)}`;
    await admin.addValue(admins, 'member', group.dn);
    expect((await checkPrivilege(services, person.account)).privileged).toBe(true);
  });

  test('a primary group is found and left, and Domain Users is listed as remaining', async () => {
    const person = await testbed.person({ kind: 'terceirizado' });
    const group = await admin.addGroup({ name: 'primario', members: [person.dn] });
    const [rid = ''] = await admin.read(group.dn, 'primaryGroupToken');
    await admin.replace(person.dn, 'primaryGroupID', rid);
    await testbed.sync();
    expect((await groupsOf(services, [person.id])).get(person.id)).toMatchObject([
      { name: 'primario' },
    ]);
    const { id } = await notifyDeparture(testbed.system, { accountId: person.id });
    await testbed.settled();
    expect([
      await admin.read(person.dn, 'primaryGroupID'),
      await admin.read(group.dn, 'member'),
    ]).toEqual([['513'], []]);
    expect((await departuresById(services, [id])).get(id)).toMatchObject({
      removedGroups: ['primario'],
      remaining: [
        { name: { en: 'Domain Users' } },
        { kind: 'NESTED_GROUP', name: { en: 'Users' } },
      ],
    });
  });

  test('a group of over 1,500 members is read in ranges, and one leaves it alone', async () => {
    const person = await testbed.person({ kind: 'terceirizado' });
    // Any object may be a member, and the configuration's are there already.
    const others = (await admin.dnsUnder(`CN=Configuration,${DOMAIN_DN}`)).slice(0, 1510);
    const group = await admin.addGroup({ name: 'grande', members: [...others, person.dn] });
    const size = async () => {
      for await (const page of services.directory.scanGroups())
        for (const { name, memberKeys } of page) if (name === 'grande') return memberKeys.length;
    };
    expect(await size()).toBe(1511);
    await notifyDeparture(testbed.system, { accountId: person.id });
    await testbed.settled();
    expect(await size()).toBe(1510);
    await admin.remove(group.dn);
  });

  test.for([
    ['minPwdLength', '7', 'directory-length'],
    ['pwdHistoryLength', '4', 'directory-history'],
    ['maxPwdAge', '-36288000000000', 'directory-max-age'],
    ['lockoutThreshold', '0', 'lockout-threshold'],
    ['lockoutDuration', '-9223372036854775808', 'lockout-duration'],
  ] as const)('%s of %s fails exactly its row', async ([attribute, value, id]) => {
    const before = await admin.read(DOMAIN_DN, attribute);
    await admin.replace(DOMAIN_DN, attribute, value);
    onTestFinished(() => admin.replace(DOMAIN_DN, attribute, before));
    const inspection = await services.directory.inspect();
    const failing = DIRECTORY_CHECKS.filter(({ judge }) => judge(inspection).state === 'FAILS');
    expect(failing.map((check) => check.id)).toEqual([id]);
  });

  await conformance(testbed);
});
