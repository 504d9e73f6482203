import type { DirectorySettings } from '../directory.ts';
import { dnKey } from '../dn.ts';
import type { DirectoryPolicy, Measured } from '../inspection.ts';
import { equals, present } from '../ldap/filter.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';

const PASSWORD_POLICY_CONTROL = '1.3.6.1.4.1.42.2.27.8.5.1';
const NO_LIMITS = {
  minLength: 0,
  history: 0,
  maxAgeDays: 0,
  lockoutThreshold: 0,
  lockoutMinutes: 0,
};

/** The default policy, and those that accounts name in `pwdPolicySubentry`. */
export async function readPolicies(
  service: ServiceAccount,
  { peopleDn, policyDn }: DirectorySettings,
): Promise<Measured<DirectoryPolicy[]>> {
  const root = await service.rootDse(['supportedControl']);
  const controls = root?.texts('supportedControl') ?? [];
  if (controls.length > 0 && !controls.includes(PASSWORD_POLICY_CONTROL)) {
    return { value: [{ dn: 'ppolicy', ...NO_LIMITS }] };
  }
  if (!policyDn) return { unmeasured: 'NO_POLICY_SETTING' };

  const dns = new Map([[dnKey(policyDn), policyDn]]);
  const named = { filter: present('pwdPolicySubentry'), attributes: ['pwdPolicySubentry'] };
  for await (const rows of service.scan({ base: peopleDn, scope: 'sub', ...named })) {
    for (const dn of rows.flatMap((row) => row.texts('pwdPolicySubentry'))) dns.set(dnKey(dn), dn);
  }
  const policies: DirectoryPolicy[] = [];
  for (const base of dns.values()) {
    const filter = equals('objectClass', 'pwdPolicy');
    const [row] = await service.search({ base, scope: 'base', filter, attributes: ['*'] });
    if (!row) return { unmeasured: 'FAILED', diagnostic: `${base} does not read as a pwdPolicy` };
    policies.push(toPolicy(row));
  }
  return { value: policies };
}

function toPolicy(row: Row): DirectoryPolicy {
  const figure = (attribute: string): number => Number(row.text(attribute) ?? 0);
  return {
    dn: row.dn,
    minLength: figure('pwdCheckQuality') > 0 ? figure('pwdMinLength') : 0,
    history: figure('pwdInHistory'),
    maxAgeDays: figure('pwdMaxAge') / 86_400,
    lockoutThreshold: row.text('pwdLockout') === 'TRUE' ? figure('pwdMaxFailure') : 0,
    lockoutMinutes: figure('pwdLockoutDuration') / 60,
  };
}
