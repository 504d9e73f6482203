import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { privateCertificate } from '../../../e2e/support/certificates.ts';
import { guarita } from '../../../e2e/support/command-line.ts';
import { scratchDirectory } from '../../../e2e/support/directory-admin.ts';
import { scratchDatabase } from '../../../e2e/support/testbed.ts';
import { sandboxEnvironment } from '../../../server/sandbox/environment.ts';
import type { DirectorySettings } from '../../platform/directory/directory.ts';
import { openDirectory } from '../../platform/directory/open-directory.ts';
import { DIRECTORY_CHECKS } from './directory-checks.ts';

const { ca, ...certificate } = await privateCertificate();

async function slapd(editConfig?: (config: string) => string) {
  const { ldap, admin, discard } = await scratchDirectory({ certificate, editConfig });
  const person = await admin.addPerson();
  const group = await admin.addGroup({ name: 'grupo', members: [person.dn] });
  const settings = { ...ldap.settings, url: ldap.secureUrl ?? '', ca };
  return { ldap, admin, discard, person, group, settings };
}

/** The checks that do not comply, with their states. */
async function flagged(settings: DirectorySettings) {
  const directory = openDirectory(settings);
  const inspection = await directory.inspect().finally(() => directory.close());
  const states = DIRECTORY_CHECKS.map(({ id, judge }) => [id, judge(inspection).state]);
  return Object.fromEntries(states.filter(([, state]) => state !== 'COMPLIES'));
}

const sound = await slapd();
afterAll(sound.discard);
const { admin, settings, person } = sound;

async function breaking(dn: string, attribute: string, value: string | string[]) {
  const before = await admin.read(dn, attribute);
  await admin.replace(dn, attribute, value);
  onTestFinished(() => admin.replace(dn, attribute, before));
}

test('the directory that the project ships complies, once it has a certificate', async () => {
  expect(await flagged(settings)).toEqual({});
});

describe('breaking one setting fails exactly its row', () => {
  test.for([
    ['Art. 7', 'pwdMinLength', '7', 'directory-length'],
    ['Art. 7', 'pwdCheckQuality', '0', 'directory-length'],
    ['Art. 8', 'pwdInHistory', '4', 'directory-history'],
    ['Art. 8 §1', 'pwdMaxAge', String(180 * 86_400), 'directory-max-age'],
    ['Art. 10', 'pwdMaxFailure', '6', 'lockout-threshold'],
    ['Art. 10', 'pwdMaxFailure', '0', 'lockout-threshold'],
    ['Art. 10', 'pwdLockout', 'FALSE', 'lockout-threshold'],
    ['Art. 10', 'pwdLockoutDuration', '1799', 'lockout-duration'],
    ['Art. 10', 'pwdLockoutDuration', '0', 'lockout-duration'],
  ] as const)('%s: %s %s', async ([, attribute, value, id]) => {
    await breaking(settings.policyDn ?? '', attribute, value);
    expect(await flagged(settings)).toEqual({ [id]: 'FAILS' });
  });

  test.for([
    ['disallow bind_anon', '', 'anonymous-bind'],
    [
      /require authc([^]*?)access to \*\n/,
      '$1access to *\n  by anonymous read\n',
      'anonymous-search',
    ],
  ] as const)('Art. 9: without %s', async ([old, replacement, id]) => {
    const open = await slapd((config) => config.replace(old, replacement));
    onTestFinished(open.discard);
    expect(await flagged(open.settings)).toEqual({ [id]: 'FAILS' });
  });

  test.for(['{SSHA}', '{MD5}', '{SHA512}', '{CRYPT}$1$'])(
    'Art. 14: a password in %s',
    async (scheme) => {
      const { dn } = await admin.addPerson({
        attributes: { userPassword: `${scheme}c2VncmVkbw==` },
      });
      onTestFinished(() => admin.remove(dn));
      expect(await flagged(settings)).toEqual({ 'directory-hashes': 'FAILS' });
    },
  );

  test('Art. 15: a connection in the clear', async () => {
    expect(await flagged({ ...settings, url: sound.ldap.url })).toEqual({
      'directory-tls': 'FAILS',
    });
  });
});

test('a looser policy on one account fails too', async () => {
  await breaking(person.dn, 'pwdPolicySubentry', 'cn=services,ou=policies,dc=guarita,dc=example');
  expect(await flagged(settings)).toMatchObject({ 'lockout-threshold': 'FAILS' });
});

test('what cannot be measured never complies', async () => {
  const { bindDn: dn, bindPassword: password } = settings;
  for (const auditor of [undefined, { dn, password }, { dn, password: 'errada' }]) {
    expect(await flagged({ ...settings, auditor })).toEqual({
      'directory-hashes': 'NOT_MEASURABLE',
    });
  }
  const untrusted = Object.values(await flagged({ ...settings, ca: undefined }));
  expect(untrusted).toEqual(DIRECTORY_CHECKS.map(() => 'NOT_MEASURABLE'));
});

describe('guarita doctor', async () => {
  const rest = { port: 1, databaseUrl: await scratchDatabase(), smtpUrl: 'smtp://127.0.0.1:1' };
  const doctor = (directory: DirectorySettings) =>
    guarita(['doctor'], {
      ...sandboxEnvironment({ ...rest, directory, encryptionKey: `${'A'.repeat(43)}=` }),
      GUARITA_LDAP_CA: ca,
    }).ended;

  test('passes a sound directory, and its trials change nothing', async () => {
    const state = () =>
      Promise.all([admin.read(person.dn, 'entryCSN'), admin.read(sound.group.dn, 'member')]);
    const before = await state();
    const { code, output } = await doctor(settings);
    expect(output.match(/(FAILS|unknown).*/g)).toEqual([
      expect.stringContaining('first registration'),
    ]);
    expect(code).toBe(0);
    expect(await state()).toEqual(before);
    expect(await admin.binds(person.dn, person.password)).toBe(true);
  });

  test('its trials leave slapd able to tell new attributes apart', async () => {
    const fresh = await slapd((config) => config);
    onTestFinished(fresh.discard);
    await doctor(fresh.settings);
    const { dn } = await fresh.admin.addPerson();
    await fresh.admin.addValue(dn, 'roomNumber', '12');
    await fresh.admin.addValue(dn, 'pwdEndTime', '20300101000000Z');
    const stored = ['roomNumber', 'pwdEndTime'].map((name) => fresh.admin.read(dn, name));
    expect(await Promise.all(stored)).toEqual([['12'], ['20300101000000Z']]);
  });

  test('exits with 2 when an article fails, and says how to fix it', async () => {
    const { code, output } = await doctor({ ...settings, url: sound.ldap.url });
    expect(output).toMatch(/FAILS +Art. 15.*\n.*\n +Fix: /);
    expect(code).toBe(2);
  });

  test('exits with 1 for a missing right, and names it', async () => {
    const short = await slapd((config) => config.replace('attrs=pwdEndTime,', 'attrs='));
    onTestFinished(short.discard);
    const { code, output } = await doctor(short.settings);
    expect(output.match(/FAILS.*/g)).toEqual([expect.stringContaining('Disable an account')]);
    expect(code).toBe(1);
  });
});
