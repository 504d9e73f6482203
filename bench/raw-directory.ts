import { join } from 'node:path';
import { Client, InvalidCredentialsError } from 'ldapts';
import type { OpenLdap } from '../server/sandbox/openldap.ts';
import { findProgram, runProgram } from '../server/sandbox/programs.ts';
import { unpackPackages } from '../server/sandbox/system-packages.ts';
import { timed } from './figures.ts';
import { PASSWORD } from './population.ts';

const ADVICE = 'Install the OpenLDAP clients: sudo apt-get install ldap-utils';

/** How long one of OpenLDAP's own clients takes, as Guarita's service account. */
export async function timeTool(
  { settings }: OpenLdap,
  tool: 'ldapsearch' | 'ldapmodify',
  args: string[],
  input: string[] = [],
): Promise<number> {
  const installed = findProgram(tool);
  const { root = '', env } = installed ? {} : await unpackPackages(['ldap-utils'], ADVICE);
  const program = installed ?? join(root, 'usr/bin', tool);
  const access = ['-x', '-H', settings.url, '-D', settings.bindDn, '-w', settings.bindPassword];
  const quietly = ['-c', 'exec "$@" > /dev/null', 'sh'];
  return timed(() => runProgram('sh', [...quietly, program, ...access, ...args], { env, input }));
}

/** Two open connections: one as the service account, and one for people's binds. */
export async function withClients<Result>(
  { settings }: OpenLdap,
  work: (service: Client, isRefused: (dn: string) => Promise<boolean>) => Promise<Result>,
): Promise<Result> {
  const [service, person] = [new Client({ url: settings.url }), new Client({ url: settings.url })];
  async function isRefused(dn: string): Promise<boolean> {
    try {
      await person.bind(dn, PASSWORD);
      return false;
    } catch (error) {
      if (error instanceof InvalidCredentialsError) return true;
      throw error;
    }
  }
  try {
    await service.bind(settings.bindDn, settings.bindPassword);
    return await work(service, isRefused);
  } finally {
    await Promise.all([service.unbind(), person.unbind()]);
  }
}
