import { randomPassword } from '../../common/random-password.ts';
import type { DirectorySettings } from '../directory.ts';
import type { Right, RightName } from '../inspection.ts';
import { noOpControl } from '../ldap/controls.ts';
import { sampleOf, tryRight } from '../ldap/probes.ts';
import { modifyRequest, type Request } from '../ldap/requests.ts';
import { describeResult, faultOf } from '../ldap/result.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import type { Profile } from '../profile.ts';
import { BARRED } from './gate.ts';
import { MEMBER_ATTRIBUTES } from './groups.ts';
import { creationRequest } from './lifecycle.ts';

/** slapd's answer to a write that it would have made. */
const NO_OPERATION = 0x410e;

/** Tries each write on one account and one group, with the control that makes slapd roll it back. */
export async function tryWrites(
  service: ServiceAccount,
  settings: DirectorySettings,
  { accounts, groups }: Pick<Profile, 'accounts' | 'groups'>,
): Promise<Right[]> {
  const [account, group] = [
    await sampleOf(service, { ...accounts, scope: 'sub', attributes: ['1.1'] }),
    await sampleOf(service, { ...groups, scope: 'sub', attributes: ['objectClass'] }),
  ];
  const controls = [noOpControl()];
  const replacing = (values: Record<string, string>): Request | undefined =>
    account &&
    modifyRequest(
      account.dn,
      Object.entries(values).map(([attribute, value]) => ({
        operation: 'replace',
        attribute,
        values: [value],
      })),
      controls,
    );
  const { unit, kind } = settings.attributes;
  const nobody = { login: 'guarita.doctor', name: 'Guarita Doctor', cpf: null };
  const [, member = 'member'] =
    Object.entries(MEMBER_ATTRIBUTES).find(([name]) =>
      group?.texts('objectClass').includes(name),
    ) ?? [];
  const joining = { operation: 'add', attribute: member, values: ['cn=guarita.doctor'] } as const;

  const trials: [RightName, Request | undefined][] = [
    ['BLOCK', replacing({ pwdEndTime: BARRED })],
    ['SET_PASSWORD', replacing({ userPassword: randomPassword() })],
    ['UNLOCK', replacing({ pwdAccountLockedTime: BARRED })],
    ['REQUIRE_CHANGE', replacing({ pwdReset: 'TRUE' })],
    ['PLACE', replacing({ [unit]: 'PGR', [kind]: 'servidor' })],
    [
      'CREATE',
      creationRequest(settings, { ...nobody, unitCode: 'PGR', kind: 'servidor' }, controls),
    ],
    ['CHANGE_GROUPS', group && modifyRequest(group.dn, [joining], controls)],
  ];
  const rights: Right[] = [];
  for (const [name, request] of trials) {
    const right = await tryRight(name, async () => {
      if (!request) return { granted: null, detail: 'no entry to try it on' };
      const result = await service.send(request);
      if (result.code === NO_OPERATION) return { granted: true, detail: '' };
      return {
        granted: faultOf(result) === 'NO_RIGHTS' ? false : null,
        detail: describeResult(result),
      };
    });
    rights.push(right);
  }
  return rights;
}
