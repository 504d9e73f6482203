import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './programs.ts';
import { unpackPackages } from './system-packages.ts';

export interface SlapdInstallation {
  program: string;
  schemaDir: string;
  moduleDir: string;
  env: NodeJS.ProcessEnv;
}

const SCHEMA_DIRS = ['etc/ldap/schema', 'etc/openldap/schema'];
const MODULE_DIRS = ['usr/lib/ldap', 'usr/lib64/openldap', 'usr/lib/openldap'];

const ADVICE = `Install OpenLDAP 2.5 or later, with its pw-sha2 module, and start again:
  Debian, Ubuntu:  sudo apt-get install slapd
  Fedora:          sudo dnf install openldap-servers
  Other systems:   docker run --rm -it --network host -v "$PWD":/guarita -w /guarita node:22 npm start`;

/** The installed slapd if it can serve, else the distribution's, unpacked into the cache. */
export async function findSlapd(): Promise<SlapdInstallation> {
  const program = findProgram('slapd');
  // Ubuntu's AppArmor profile keeps the installed slapd out of every folder but the system's.
  const confined = existsSync('/etc/apparmor.d/usr.sbin.slapd');
  const installed = program && !confined && foldersUnder('/');
  if (installed) return { program, ...installed, env: process.env };

  const { root, env } = await unpackPackages(['slapd'], ADVICE);
  const unpacked = foldersUnder(root);
  if (!unpacked) throw new Error(`The slapd in ${root} lacks its modules.\n\n${ADVICE}`);
  return { program: join(root, 'usr/sbin/slapd'), ...unpacked, env };
}

function foldersUnder(root: string): { schemaDir: string; moduleDir: string } | undefined {
  const holding = (file: string, folders: string[]) =>
    folders.map((folder) => join(root, folder)).find((folder) => existsSync(join(folder, file)));
  const schemaDir = holding('core.schema', SCHEMA_DIRS);
  const moduleDir = holding('pw-sha2.so', MODULE_DIRS);
  return schemaDir && moduleDir ? { schemaDir, moduleDir } : undefined;
}
