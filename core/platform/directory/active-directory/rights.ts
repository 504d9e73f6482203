import type { DirectorySettings } from '../directory.ts';
import type { Right, RightName } from '../inspection.ts';
import { allOf, equals, not } from '../ldap/filter.ts';
import { parentFor } from '../ldap/lifecycle.ts';
import { sampleOf, tryRight } from '../ldap/probes.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { EntryKind, Profile } from '../profile.ts';
import { GATE_ATTRIBUTES } from './gate.ts';

const WRITABLE = 'allowedAttributesEffective';
const CREATABLE = 'allowedChildClassesEffective';

/** Asks the controller what the service account may write, on one account and one group. */
export async function tryWrites(
  service: ServiceAccount,
  settings: DirectorySettings,
  { accounts, groups }: Pick<Profile, 'accounts' | 'groups'>,
): Promise<Right[]> {
  // Administrators' entries inherit no delegation, and the domain's own are none of Guarita's business.
  const isOrdinary = [
    not(equals('adminCount', '1')),
    not(equals('isCriticalSystemObject', 'TRUE')),
  ];
  const sampleDn = async ({ base, filter }: EntryKind<unknown>): Promise<string | undefined> =>
    (
      await sampleOf(service, {
        base,
        scope: 'sub',
        filter: allOf(filter, ...isOrdinary),
        attributes: ['1.1'],
      })
    )?.dn;
  const [account, group] = [await sampleDn(accounts), await sampleDn(groups)];
  const { unit, kind, name: fullName, cpf } = settings.attributes;

  const needs: [RightName, string | undefined, string, string[]][] = [
    ['BLOCK', account, WRITABLE, GATE_ATTRIBUTES],
    ['UNLOCK', account, WRITABLE, ['lockoutTime']],
    ['REQUIRE_CHANGE', account, WRITABLE, ['pwdLastSet']],
    ['PLACE', account, WRITABLE, settings.unitDnLevel ? [kind] : [unit, kind]],
    ['CORRECT', account, WRITABLE, [fullName, 'givenName', 'sn', cpf]],
    ['CREATE', parentFor(settings, 'PGR'), CREATABLE, ['user']],
    ['CHANGE_GROUPS', group, WRITABLE, ['member']],
  ];
  const detail = 'a controller does not tell who may reset a password; the first block will';
  const rights: Right[] = [{ name: 'SET_PASSWORD', granted: null, detail }];
  for (const [name, dn, effective, needed] of needs) {
    const right = await tryRight(name, async () => {
      if (!dn) return { granted: null, detail: 'no entry to try it on' };
      const allowed = (await service.read(dn, [effective]))
        .texts(effective)
        .map((each) => each.toLowerCase());
      const missing = needed.filter((each) => !allowed.includes(each.toLowerCase())).join(', ');
      return { granted: !missing, detail: missing && `${missing} (${dn})` };
    });
    rights.push(right);
  }
  return rights;
}
