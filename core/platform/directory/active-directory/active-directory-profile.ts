import { randomPassword } from '../../common/random-password.ts';
import type { Directory, DirectorySettings, NewAccount } from '../directory.ts';
import { buildDn } from '../dn.ts';
import { attributesFor, lifecycle, parentFor } from '../ldap/lifecycle.ts';
import { addRequest, deleteRequest } from '../ldap/requests.ts';
import { expectSuccess } from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { Profile } from '../profile.ts';
import { isShut } from '../shut.ts';
import { accountKind } from './accounts.ts';
import { ACCOUNT_DISABLED, restrictGate, writeGate } from './gate.ts';
import { changeMembers, groupKind, readMemberships } from './groups.ts';
import { encodePassword, passwords } from './passwords.ts';
import { readPolicies } from './policies.ts';
import { tryWrites } from './rights.ts';
import { domainOf, hasGuid } from './values.ts';

const NORMAL_ACCOUNT = 0x200;

/** One domain of Microsoft's Active Directory, or of Samba. */
export function activeDirectoryProfile(
  service: ServiceAccount,
  settings: DirectorySettings,
  tryBind: Directory['tryBind'],
): Profile {
  const kinds = { accounts: accountKind(service, settings), groups: groupKind(service, settings) };
  return {
    ...kinds,
    hasId: hasGuid,
    searchAnywhere: (search) =>
      service.search({ ...search, base: domainOf(settings.peopleDn), scope: 'sub' }),
    // A controller enforces the gate with no policy to depend on.
    readBars: async (entries) =>
      new Map(entries.map((entry) => [entry.id, isShut(entry) ? 'REFUSES' : 'ADMITS'])),

    restrictGate,
    writeGate: (entry, gate) => writeGate(service, entry, gate),
    unlock: ({ dn }) => service.replace(dn, { lockoutTime: '0' }),
    ...passwords(service, tryBind),
    // Failed binds go to Windows' security log, which LDAP does not reach.
    scanBinds: null,

    canRefuseAnonymousBind: false,
    readPolicies: () => readPolicies(service, domainOf(settings.peopleDn)),
    readHashSchemes: async () => ({ unmeasured: 'NOT_ON_THIS_DIRECTORY' }),
    tryWrites: () => tryWrites(service, settings, kinds),

    ...lifecycle(service, settings),
    createAccount: (account) => createAccount(service, settings, account),
    readMemberships: (entries) => readMemberships(service, settings, entries),
    // The primary group is among the memberships.
    readImpliedGroups: async () => [],
    changeMembers: (groupId, change) => changeMembers(service, settings, groupId, change),
  };
}

/** An account is added disabled, and can be enabled only with a password: a random one. */
async function createAccount(
  service: ServiceAccount,
  settings: DirectorySettings,
  account: NewAccount,
): Promise<void> {
  const dn = buildDn('CN', account.login, parentFor(settings, account.unitCode));
  const domain = domainOf(settings.peopleDn)
    .replace(/\s*dc=/gi, '')
    .replaceAll(',', '.');

  const request = addRequest(dn, {
    ...attributesFor(settings, account),
    sAMAccountName: [account.login],
    userPrincipalName: [`${account.login}@${domain}`],
    userAccountControl: [String(NORMAL_ACCOUNT | ACCOUNT_DISABLED)],
  });
  expectSuccess(await service.sendOnce(request), dn);
  try {
    await service.replace(dn, { unicodePwd: encodePassword(randomPassword()) });
    await service.replace(dn, { userAccountControl: String(NORMAL_ACCOUNT) });
  } catch (error) {
    // Delete the half-made entry, or it would look like an account that someone had disabled.
    await service.send(deleteRequest(dn)).catch(() => {});
    throw error;
  }
}
