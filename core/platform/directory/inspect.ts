import type { Directory, DirectorySettings, LoggedBind } from './directory.ts';
import type { Inspection, Right } from './inspection.ts';
import type { Endpoint } from './ldap/endpoint.ts';
import { present } from './ldap/filter.ts';
import { anonymously, firstPageRequest, measuring, tryReading } from './ldap/probes.ts';
import { bindRequest } from './ldap/requests.ts';
import { SUCCESS } from './ldap/result.ts';
import { ServiceAccount } from './ldap/service-account.ts';
import type { Profile } from './profile.ts';

export async function inspect(
  { endpoint, service, profile }: { endpoint: Endpoint; service: ServiceAccount; profile: Profile },
  { peopleDn, auditor, attributes }: DirectorySettings,
): Promise<Inspection> {
  const anyAccount = firstPageRequest({
    base: peopleDn,
    scope: 'sub',
    filter: present('objectClass'),
    attributes: [attributes.login],
  });
  return {
    encryption: await measuring(async () => ({ value: await service.encryption() })),
    anonymousBind: await measuring<boolean>(async () =>
      profile.canRefuseAnonymousBind
        ? { value: (await anonymously(endpoint, bindRequest('', ''))).code === SUCCESS }
        : { unmeasured: 'NOT_ON_THIS_DIRECTORY' },
    ),
    anonymousSearch: await measuring(async () => ({
      value: (await anonymously(endpoint, anyAccount)).rows.length > 0,
    })),
    policies: await measuring(profile.readPolicies),
    hashSchemes: await measuring(() =>
      profile.readHashSchemes(
        auditor && new ServiceAccount(endpoint, auditor.dn, auditor.password),
      ),
    ),
  };
}

export async function tryRights(
  directory: Pick<Profile, 'scanBinds' | 'tryWrites'> &
    Pick<Directory, 'scanAccounts' | 'scanGroups'>,
): Promise<Right[]> {
  const reads = [
    await tryReading('READ_ACCOUNTS', directory.scanAccounts),
    await tryReading('READ_GROUPS', directory.scanGroups),
  ];
  if (reads.some(({ granted }) => granted === false)) return reads;
  async function* firstBinds(): AsyncGenerator<LoggedBind[]> {
    for await (const page of directory.scanBinds?.(null) ?? []) return yield page.binds;
  }
  if (directory.scanBinds) reads.push(await tryReading('READ_BIND_LOG', firstBinds));
  return [...reads, ...(await directory.tryWrites())];
}
