import type { DirectorySettings } from './directory.ts';
import type { Inspection } from './inspection.ts';
import type { Endpoint } from './ldap/endpoint.ts';
import { present } from './ldap/filter.ts';
import { anonymously, firstPageRequest, measuring } from './ldap/probes.ts';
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
    anonymousBind: await measuring(async () => ({
      value: (await anonymously(endpoint, bindRequest('', ''))).code === SUCCESS,
    })),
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
