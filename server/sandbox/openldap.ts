import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DirectorySettings } from '../../core/platform/directory/directory.ts';
import { awaitPreviousServer, daemon, type Daemon } from './daemon.ts';
import { hashPassword } from './ldif.ts';
import { freePort, LOOPBACK } from './ports.ts';
import { runProgram } from './programs.ts';
import { keptSecret, writePrivateFile } from './secrets.ts';
import { findSlapd } from './slapd-installation.ts';

export const SUFFIX = 'dc=guarita,dc=example';
export const PEOPLE_DN = `ou=people,${SUFFIX}`;
export const GROUPS_DN = `ou=groups,${SUFFIX}`;

const CONFIG_DIR = fileURLToPath(new URL('../../deploy/openldap', import.meta.url));

export interface OpenLdapOptions {
  dataDir: string;
  port?: number | undefined;
  /** Loads nothing, for a replica. */
  isEmpty?: boolean | undefined;
  /** As PEM. With it, slapd offers StartTLS and listens at `secureUrl` too. */
  certificate?: { cert: string; key: string } | undefined;
  /** Whole records, loaded on the first start only. */
  ldif?: Iterable<string> | undefined;
  editConfig?: ((slapdConf: string) => string) | undefined;
  /** False skips waiting for the disk: the data survives a crash of slapd, not of the machine. */
  durable?: boolean | undefined;
}

export interface OpenLdap extends Daemon {
  url: string;
  secureUrl: string | undefined;
  adminDn: string;
  adminPassword: string;
  /** How Guarita connects: as the service account. */
  settings: DirectorySettings;
}

/** Starts a real slapd on loopback, configured by deploy/openldap. */
export async function startOpenLdap(options: OpenLdapOptions): Promise<OpenLdap> {
  const { ldif = [], editConfig = (config) => config, durable = true, certificate } = options;
  const dataDir = resolve(options.dataDir);
  const { program, schemaDir, moduleDir, env } = await findSlapd();
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await awaitPreviousServer(join(dataDir, 'slapd.pid'), 'slapd');

  const adminPassword = keptSecret(join(dataDir, 'admin-password'));
  const bindPassword = keptSecret(join(dataDir, 'service-password'));
  const auditPassword = keptSecret(join(dataDir, 'audit-password'));
  const variables = {
    SCHEMA_DIR: schemaDir,
    MODULE_DIR: moduleDir,
    CONFIG_DIR,
    DATA_DIR: dataDir,
    ADMIN_PASSWORD_HASH: hashPassword(adminPassword),
    SERVICE_PASSWORD_HASH: hashPassword(bindPassword),
    AUDIT_PASSWORD_HASH: hashPassword(auditPassword),
  };
  const configFile = join(dataDir, 'slapd.conf');
  let config = await fillIn('slapd.conf', variables);
  if (!durable) config = config.replace(/^maxsize /gm, 'dbnosync\n$&');
  if (certificate) {
    const pem = join(dataDir, 'tls.pem');
    writePrivateFile(pem, `${certificate.cert}\n${certificate.key}`);
    config = `TLSCertificateFile "${pem}"\nTLSCertificateKeyFile "${pem}"\n${config}`;
  }
  writePrivateFile(configFile, editConfig(config));
  await mkdir(join(dataDir, 'accesslog'), { recursive: true });

  // The `loaded` file is written last, so a load that was cut short starts over.
  const loadedMark = join(dataDir, 'loaded');
  if (!existsSync(loadedMark)) {
    await rm(join(dataDir, 'mdb'), { recursive: true, force: true });
    await mkdir(join(dataDir, 'mdb'));
    const input = options.isEmpty ? [] : concat(await fillIn('base.ldif', variables), ldif);
    await runProgram(program, ['-T', 'add', '-q', '-f', configFile], { env, input });
    await writeFile(loadedMark, '');
  }

  const port = options.port ?? (await freePort());
  const url = `ldap://${LOOPBACK}:${port}`;
  const secureUrl = certificate && `ldaps://${LOOPBACK}:${await freePort()}`;
  const slapd = daemon({
    program,
    args: ['-f', configFile, '-h', [url, secureUrl ?? []].flat().join(' '), '-d', 'none'],
    options: { env },
    port,
    readyLine: 'slapd starting',
  });
  await slapd.start();
  const auditor = { dn: `cn=guarita-audit,ou=services,${SUFFIX}`, password: auditPassword };
  const settings = { ...serviceSettings(url, bindPassword), auditor };
  return { ...slapd, url, secureUrl, adminDn: `cn=admin,${SUFFIX}`, adminPassword, settings };
}

async function fillIn(template: string, variables: Record<string, string>): Promise<string> {
  const text = await readFile(join(CONFIG_DIR, template), 'utf8');
  return text.replace(/\$\{(\w+)\}/g, (whole, name: string) =>
    (variables[name] ?? whole).replace(/["\\]/g, '\\$&'),
  );
}

function* concat(first: string, rest: Iterable<string>): Iterable<string> {
  yield `${first}\n`;
  yield* rest;
}

function serviceSettings(url: string, bindPassword: string): DirectorySettings {
  return {
    kind: 'openldap',
    url,
    bindDn: `cn=guarita,ou=services,${SUFFIX}`,
    bindPassword,
    peopleDn: PEOPLE_DN,
    groupsDn: GROUPS_DN,
    newPeopleDn: PEOPLE_DN,
    newPeopleClasses: ['inetOrgPerson', 'brPerson'],
    policyDn: `cn=default,ou=policies,${SUFFIX}`,
    accesslogDn: 'cn=accesslog',
    timeoutMs: 5000,
    attributes: {
      login: 'uid',
      name: 'cn',
      email: 'mail',
      unit: 'ou',
      kind: 'employeeType',
      employeeNumber: 'employeeNumber',
      cpf: 'brPersonCPF',
    },
  };
}
