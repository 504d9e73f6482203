import { randomBytes, randomInt } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DIRECTORY_VARIABLES, directorySettings } from '../../server/directory-settings.ts';
import { isRoot } from '../../server/sandbox/cache.ts';
import { daemon } from '../../server/sandbox/daemon.ts';
import { findProgram, runProgram } from '../../server/sandbox/programs.ts';
import { writePrivateFile } from '../../server/sandbox/secrets.ts';
import { privateCertificate } from './certificates.ts';
import { ROOT } from './command-line.ts';
import {
  directoryAdmin,
  initialPassword,
  type NewGroup,
  type NewPerson,
} from './directory-admin.ts';
import { removeFolder, temporaryFolder } from './temporary-folder.ts';

export const DOMAIN_DN = 'DC=guarita,DC=example';
const PEOPLE_DN = `OU=Usuários,${DOMAIN_DN}`;
const GROUPS_DN = `OU=Grupos,${DOMAIN_DN}`;

/** Under `.ci/run` it is always true, so that a missing Samba fails the tests that need it. */
export function hasSamba(): boolean {
  const canRun = isRoot && !!findProgram('samba') && existsSync('/usr/share/samba/setup');
  if (canRun || process.env.REQUIRE_SAMBA) return true;
  process.stderr.write(
    `\n${'!'.repeat(80)}\nACTIVE DIRECTORY IS NOT TESTED HERE. Its tests need root, and:\n` +
      '  apt-get install samba samba-ad-provision samba-dsdb-modules samba-vfs-modules winbind\n' +
      `${'!'.repeat(80)}\n`,
  );
  return false;
}

const unicodePwd = (password: string) => Buffer.from(`"${password}"`, 'utf16le');

/** A real domain controller. Its ports are fixed, so each gets a loopback address of its own. */
export async function sambaDirectory() {
  const folder = temporaryFolder();
  const host = `127.${randomInt(1, 255)}.${randomInt(1, 255)}.${randomInt(1, 255)}`;
  const [adminPassword, bindPassword] = [initialPassword(), initialPassword()];
  const { ca, cert, key } = await privateCertificate(host);
  const files = { cafile: ca, certfile: cert, keyfile: key };
  for (const [name, pem] of Object.entries(files)) writePrivateFile(join(folder, name), pem);
  mkdirSync(join(folder, 'run'));
  const options = {
    'server services': 'ldap',
    interfaces: `${host}/8`,
    'bind interfaces only': 'yes',
    'vfs objects': 'dfs_samba4 acl_xattr xattr_tdb',
    'pid directory': join(folder, 'run'),
    'ncalrpc dir': join(folder, 'run', 'ncalrpc'),
    'log file': join(folder, 'log'),
    ...Object.fromEntries(Object.keys(files).map((name) => [`tls ${name}`, join(folder, name)])),
  };
  await runProgram('samba-tool', [
    ...[
      'domain',
      'provision',
      `--targetdir=${folder}`,
      '--configfile=/dev/null',
      '--server-role=dc',
    ],
    ...['--realm=GUARITA.EXAMPLE', '--domain=GUARITA', '--host-name=dc', '--dns-backend=NONE'],
    `--adminpass=${adminPassword}`,
    ...Object.entries(options).map(([name, value]) => `--option=${name}=${value}`),
  ]);

  const configuration = `--configfile=${join(folder, 'etc/smb.conf')}`;
  const controller = daemon({
    program: findProgram('samba') ?? 'samba',
    args: ['--interactive', '--model=single', configuration],
    options: {},
    host,
    port: 636,
    readyLine: 'samba version',
  });
  await controller.start();

  const url = `ldaps://${host}`;
  const bindDn = `CN=guarita,CN=Users,${DOMAIN_DN}`;
  const settings = directorySettings(
    DIRECTORY_VARIABLES.parse({
      LDAP_KIND: 'active-directory',
      LDAP_URL: url,
      LDAP_CA: ca,
      LDAP_BIND_DN: bindDn,
      LDAP_BIND_PASSWORD: bindPassword,
      LDAP_PEOPLE_DN: PEOPLE_DN,
      LDAP_GROUPS_DN: GROUPS_DN,
    }),
  );
  const ldap = {
    ...controller,
    url,
    settings,
    adminDn: `CN=Administrator,CN=Users,${DOMAIN_DN}`,
    adminPassword,
  };
  const base = directoryAdmin(ldap);
  const user = (login: string, password: string) => ({
    objectClass: 'user',
    sAMAccountName: login,
    userAccountControl: '512',
    unicodePwd: unicodePwd(password),
  });

  for (const dn of [PEOPLE_DN, GROUPS_DN])
    await base.add(dn, { objectClass: 'organizationalUnit' });
  await base.add(bindDn, user('guarita', bindPassword));
  const policy = { lockoutThreshold: '5', minPwdLength: '8', maxPwdAge: '-9223372036854775808' };
  for (const [name, value] of Object.entries(policy)) await base.replace(DOMAIN_DN, name, value);
  await runProgram(join(ROOT, 'deploy/samba/delegate.sh'), [
    'guarita',
    PEOPLE_DN,
    GROUPS_DN,
    configuration,
  ]);

  const admin = {
    ...base,
    async addPerson(person: NewPerson = {}) {
      const tag = randomBytes(4).toString('hex');
      const {
        login = `pessoa.${tag}`,
        name = `Pessoa Fictícia ${tag}`,
        password = initialPassword(),
      } = person;
      const { dn = `CN=${login},${PEOPLE_DN}`, email = `${login}@guarita.example` } = person;
      await base.add(dn, {
        ...user(login, password),
        displayName: name,
        mail: email,
        department: person.unit ?? 'PR-SP',
        employeeType: person.kind ?? 'servidor',
        serialNumber: person.cpf,
        ...person.attributes,
      });
      return { dn, login, name, email, password };
    },
    async addGroup({ name, members }: NewGroup) {
      const dn = `CN=${name},${GROUPS_DN}`;
      await base.add(dn, { objectClass: 'group', sAMAccountName: name, member: members });
      return { dn };
    },
    setPassword: (dn: string, password: string) =>
      base.replace(dn, 'unicodePwd', unicodePwd(password)),
  };
  async function discard() {
    await controller.stop();
    removeFolder(folder);
  }
  return { ldap, admin, discard };
}
