import type { DirectorySettings } from '../directory.ts';
import type { Right, RightName } from '../inspection.ts';
import { sampleOf, tryRight } from '../ldap/probes.ts';
import { modifyRequest, type Change } from '../ldap/requests.ts';
import { describeResult, faultOf, NO_SUCH_ATTRIBUTE } from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { Profile } from '../profile.ts';
import { MEMBER_ATTRIBUTES } from './groups.ts';

const SOME_TIME = '19700101000002Z';
const SOME_TEXT = 'cn=guarita.doctor';

/**
 * Tries each write on one account and one group. It deletes the same value twice, which can never
 * succeed, and slapd judges the rights first.
 *
 * The No-Op control must not be used for this. When slapd 2.5.13 rolls back the first use of an
 * attribute, it gives that attribute's number to the next new one too, and stores one as the other.
 */
export async function tryWrites(
  service: ServiceAccount,
  { attributes: { unit, kind, name: fullName, cpf } }: DirectorySettings,
  { accounts, groups }: Pick<Profile, 'accounts' | 'groups'>,
): Promise<Right[]> {
  const [account, group] = [
    await sampleOf(service, { ...accounts, scope: 'sub', attributes: ['1.1'] }),
    await sampleOf(service, { ...groups, scope: 'sub', attributes: ['objectClass'] }),
  ];
  const [, member = 'member'] =
    Object.entries(MEMBER_ATTRIBUTES).find(([name]) =>
      group?.texts('objectClass').includes(name),
    ) ?? [];

  const trials: [RightName, Row | undefined, Record<string, string>][] = [
    ['BLOCK', account, { pwdEndTime: SOME_TIME }],
    ['SET_PASSWORD', account, { userPassword: SOME_TEXT }],
    ['UNLOCK', account, { pwdAccountLockedTime: SOME_TIME }],
    ['REQUIRE_CHANGE', account, { pwdReset: 'TRUE' }],
    ['PLACE', account, { [unit]: SOME_TEXT, [kind]: SOME_TEXT }],
    [
      'CORRECT',
      account,
      { [fullName]: SOME_TEXT, givenName: SOME_TEXT, sn: SOME_TEXT, [cpf]: SOME_TEXT },
    ],
    ['CHANGE_GROUPS', group, { [member]: SOME_TEXT }],
  ];
  const rights: Right[] = [];
  for (const [name, entry, values] of trials) {
    const deletions = Object.entries(values).map(([attribute, value]): Change => ({
      operation: 'delete',
      attribute,
      values: [value],
    }));
    const right = await tryRight(name, async () => {
      if (!entry) return { granted: null, detail: 'no entry to try it on' };
      const request = modifyRequest(entry.dn, [...deletions, ...deletions]);
      const result = await service.send(Object.assign(request, { writesTo: undefined }));
      if (result.code === NO_SUCH_ATTRIBUTE) return { granted: true, detail: '' };
      return {
        granted: faultOf(result) === 'NO_RIGHTS' ? false : null,
        detail: describeResult(result),
      };
    });
    rights.push(right);
  }
  const detail = 'slapd tells only by adding an entry; the first registration will';
  return [...rights, { name: 'CREATE', granted: null, detail }];
}
