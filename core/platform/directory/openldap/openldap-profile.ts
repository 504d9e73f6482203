import type { DirectorySettings } from '../directory.ts';
import { buildDn } from '../dn.ts';
import { equals } from '../ldap/filter.ts';
import { attributesFor, lifecycle, parentFor } from '../ldap/lifecycle.ts';
import { addRequest, modifyRequest } from '../ldap/requests.ts';
import { expectSuccess } from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { OwnMark } from '../ldap/session-tracking.ts';
import type { Profile } from '../profile.ts';
import { scanBinds } from './accesslog.ts';
import { readBars } from './bars.ts';
import { accountKind, groupKind } from './entries.ts';
import { gateChanges, restrictGate } from './gate.ts';
import { changeMembers, readMemberships } from './groups.ts';
import { readHashSchemes } from './hashes.ts';
import { readImpliedGroups } from './implied-groups.ts';
import { unlock } from './lockout.ts';
import { requirePasswordChange, scramblePassword, setPassword } from './passwords.ts';
import { readPolicies } from './policies.ts';
import { tryWrites } from './rights.ts';
import { openTree } from './tree.ts';

/** OpenLDAP 2.5 or later, with the ppolicy overlay. */
export function openLdapProfile(
  service: ServiceAccount,
  settings: DirectorySettings,
  mark: OwnMark,
): Profile {
  const { accesslogDn: base } = settings;
  const tree = openTree(service, settings);
  const kinds = { accounts: accountKind(service, settings), groups: groupKind(settings) };
  return {
    ...kinds,
    hasId: (id) => equals('entryUUID', id),

    searchAnywhere: tree.search,
    readBars: (entries) => readBars(tree, entries),
    restrictGate,
    async writeGate(entry, gate) {
      const changes = gateChanges(entry.gate, gate);
      if (changes.length === 0) return;
      expectSuccess(await service.send(modifyRequest(entry.dn, changes)), entry.dn);
    },
    unlock: (entry) => unlock(service, entry),
    requirePasswordChange: (entry, required) => requirePasswordChange(service, entry.dn, required),
    setPassword: (entry, password) => setPassword(service, entry.dn, password),
    scramblePassword: (entry) => scramblePassword(service, entry.dn),
    scanBinds: base ? (cursor) => scanBinds(service, { base, mark }, cursor) : null,

    canRefuseAnonymousBind: true,
    readPolicies: () => readPolicies(service, settings),
    readHashSchemes: async (auditor) =>
      auditor ? readHashSchemes(auditor, settings.peopleDn) : { unmeasured: 'NO_AUDIT_IDENTITY' },
    tryWrites: () => tryWrites(service, settings, kinds),

    ...lifecycle(service, settings),
    async createAccount(account) {
      const dn = buildDn(
        settings.attributes.login,
        account.login,
        parentFor(settings, account.unitCode),
      );
      const attributes = { cn: [account.name], ...attributesFor(settings, account) };
      expectSuccess(await service.sendOnce(addRequest(dn, attributes)), account.login);
    },
    readMemberships: (entries, suspected) => readMemberships(tree, entries, suspected),
    readImpliedGroups: (entries) => readImpliedGroups(tree, entries),
    changeMembers: (groupId, change) => changeMembers(tree, groupId, change),
  };
}
