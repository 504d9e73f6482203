import fc from 'fast-check';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { scratchDirectory, type Person } from '../../../../e2e/support/directory-admin.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import { openDirectory } from '../open-directory.ts';
import { PERMANENT_LOCK } from './gate.ts';

const LOCK = 'pwdAccountLockedTime';
const BLOCK = { barred: true, endsAt: null };
const policyDn = (name: string) => `cn=${name},ou=policies,dc=guarita,dc=example`;
const policy = (name: string, seconds: number) =>
  `dn: ${policyDn(name)}\nobjectClass: organizationalRole\nobjectClass: pwdPolicy\ncn: ${name}\n` +
  `pwdAttribute: userPassword\npwdLockout: TRUE\npwdLockoutDuration: ${seconds}\n\n`;

const { ldap, admin, discard } = await scratchDirectory({
  ldif: [policy('hour', 3600), policy('forever', 0)],
});
const directory = openDirectory(ldap.settings);
afterAll(() => directory.close().then(discard));

async function entryOf({ entryId }: Person, from = directory) {
  return (await from.readAccounts([entryId])).get(entryId) ?? expect.unreachable();
}

async function block(person: Person, from = directory) {
  const entry = await entryOf(person, from);
  await from.writeGate(entry, from.restrictGate(entry.gate, BLOCK));
  return entry;
}

describe('a block', () => {
  test('holds after a reset and an unlock made with another tool', async () => {
    const person = await admin.addPerson();
    await block(person);
    await admin.setPassword(person.dn, 'Outra-Senha-1');
    await admin.replace(person.dn, LOCK, []);
    expect(await admin.binds(person.dn, 'Outra-Senha-1')).toBe(false);
    expect(await entryOf(person)).toMatchObject({ disabled: true, expiresAt: null });
  });

  test('is proved by a valid password, and the probe is no failed attempt', async () => {
    const person = await admin.addPerson();
    const entry = await block(person);
    const password = await directory.scramblePassword(entry);
    expect(await directory.tryBind(entry.dn, password)).toEqual({
      accepted: false,
      diagnostic: '49 invalidCredentials',
    });
    expect(await admin.read(person.dn, 'pwdFailureTime')).toEqual([]);

    await directory.writeGate(await entryOf(person), entry.gate);
    expect(await admin.binds(person.dn, password)).toBe(true);
    expect(await admin.binds(person.dn, person.password)).toBe(false);
  });

  test('is written without error where no policy is in force, and the probe tells', async () => {
    const lax = await scratchDirectory({
      editConfig: (config) => config.replace(/^ppolicy_default .*$/m, ''),
    });
    const laxDirectory = openDirectory(lax.ldap.settings);
    onTestFinished(() => laxDirectory.close().then(lax.discard));
    const entry = await block(await lax.admin.addPerson(), laxDirectory);
    const password = await laxDirectory.scramblePassword(entry);
    expect(await laxDirectory.tryBind(entry.dn, password)).toMatchObject({ accepted: true });
  });

  test('and its release keep the expiry and the lockout that were there', async () => {
    const person = await admin.addPerson({ attributes: { pwdEndTime: '20990701030000Z' } });
    await admin.lockOut(person.dn);
    const found = await block(person);
    await directory.writeGate(await entryOf(person), found.gate);
    expect(await entryOf(person)).toMatchObject({
      disabled: false,
      expiresAt: new Date('2099-07-01T03:00Z'),
      lockedUntil: found.lockedUntil ?? expect.unreachable(),
    });
  });

  test('of an entry that has moved away is an error', async () => {
    const person = await admin.addPerson();
    const entry = await entryOf(person);
    await admin.move(person.dn, person.dn.replace('uid=', 'uid=novo.'));
    await expect(
      directory.writeGate(entry, directory.restrictGate(entry.gate, BLOCK)),
    ).rejects.toMatchObject({ fault: 'NO_SUCH_ENTRY' });
  });
});

describe('a gate', () => {
  test('is never more open than what was found, nor than what is asked', () => {
    const instant = fc.option(
      fc.date({ min: new Date('2000'), max: new Date('2100'), noInvalidDate: true }),
    );
    const lock = fc.option(fc.constant(PERMANENT_LOCK));
    const end = (endTime?: string | null) => parseTime(endTime)?.getTime() ?? Infinity;
    fc.assert(
      fc.property(instant, lock, fc.boolean(), instant, (had, permanentLock, barred, endsAt) => {
        const found = { endTime: had && formatTime(had), permanentLock };
        const gate = directory.restrictGate(found, { barred, endsAt });
        const asked = barred ? 1000 : end(endsAt && formatTime(endsAt));
        expect(end(gate.endTime)).toBe(Math.min(end(found.endTime), asked));
        expect(gate.permanentLock).toBe(permanentLock);
      }),
      { seed: 11 },
    );
  });

  test('reads the permanent lock as disabled, and puts it back after a reset', async () => {
    const person = await admin.addPerson({ attributes: { [LOCK]: PERMANENT_LOCK } });
    const found = await entryOf(person);
    expect(found).toMatchObject({ disabled: true, lockedUntil: null });

    const password = await directory.scramblePassword(found);
    expect(await admin.binds(person.dn, password)).toBe(true);
    await directory.writeGate(await entryOf(person), found.gate);
    expect(await admin.binds(person.dn, password)).toBe(false);
  });

  test.each([
    ['pwdStartTime', '20990101000000Z', true],
    ['pwdStartTime', '20200101000000Z', false],
    ['pwdEndTime', '000001010000Z', true],
  ])('with %s %s is disabled (%s) just when slapd refuses', async (type, value, disabled) => {
    const person = await admin.addPerson({ attributes: { [type]: value } });
    expect(await entryOf(person)).toMatchObject({ disabled, expiresAt: null });
    expect(await admin.binds(person.dn, person.password)).toBe(!disabled);
  });
});

describe('a lockout', () => {
  test.each([
    ['default', '2020-01-01T10:30Z'],
    ['hour', '2020-01-01T11:00Z'],
    ['forever', '9999-12-31T00:00Z'],
    ['missing', '2020-01-01T10:30Z'],
  ])('at 10:00 under the %s policy ends at %s', async (name, until) => {
    const attributes = { [LOCK]: '20200101100000Z', pwdPolicySubentry: policyDn(name) };
    const entry = await entryOf(await admin.addPerson({ attributes }));
    expect(entry).toMatchObject({ disabled: false, lockedUntil: new Date(until) });
  });

  test('ends with an unlock, which may be repeated', async () => {
    const person = await admin.addPerson();
    await admin.lockOut(person.dn);
    expect(await admin.binds(person.dn, person.password)).toBe(false);
    const entry = await entryOf(person);
    await directory.unlock(entry);
    await directory.unlock(entry);
    expect(await admin.read(person.dn, 'pwdFailureTime')).toEqual([]);
    expect(await admin.binds(person.dn, person.password)).toBe(true);
  });

  test('is five attempts away again after an unlock, locked or not', async () => {
    const person = await admin.addPerson();
    await admin.binds(person.dn, 'errada');
    await directory.unlock(await entryOf(person));
    expect(await admin.read(person.dn, 'pwdFailureTime')).toEqual([]);
    expect(await admin.read(person.dn, LOCK)).toEqual([]);
  });

  test('is all that an unlock lifts: not a block, nor a permanent lock set since', async () => {
    const [blocked, locked] = [await admin.addPerson(), await admin.addPerson()];
    for (const { dn } of [blocked, locked]) await admin.lockOut(dn);
    const entries = [await block(blocked), await entryOf(locked)];
    await admin.replace(locked.dn, LOCK, PERMANENT_LOCK);
    for (const entry of entries) await directory.unlock(entry);
    expect(await admin.binds(blocked.dn, blocked.password)).toBe(false);
    expect(await admin.binds(locked.dn, locked.password)).toBe(false);
  });
});
