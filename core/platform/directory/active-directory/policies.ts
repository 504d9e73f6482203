import { DirectoryError } from '../directory-error.ts';
import type { DirectoryPolicy, Measured } from '../inspection.ts';
import { present } from '../ldap/filter.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import { intervalMs } from './values.ts';

/** Each figure's attribute on the domain, and on a fine-grained policy. */
const ATTRIBUTES = {
  minLength: ['minPwdLength', 'msDS-MinimumPasswordLength'],
  history: ['pwdHistoryLength', 'msDS-PasswordHistoryLength'],
  maxAge: ['maxPwdAge', 'msDS-MaximumPasswordAge'],
  threshold: ['lockoutThreshold', 'msDS-LockoutThreshold'],
  duration: ['lockoutDuration', 'msDS-LockoutDuration'],
};

/** Null if the service account may not read it, as is the default for a fine-grained policy. */
export async function readPolicy(
  service: ServiceAccount,
  dn: string,
): Promise<DirectoryPolicy | null> {
  const attributes = Object.values(ATTRIBUTES).flat();
  const row = await service.read(dn, attributes).catch((error: unknown) => {
    const isHidden =
      error instanceof DirectoryError && ['NO_RIGHTS', 'NO_SUCH_ENTRY'].includes(error.fault);
    if (isHidden) return null;
    throw error;
  });
  const text = (names: string[]): string | null =>
    names.map((name) => row?.text(name)).find(Boolean) ?? null;
  if (!text(ATTRIBUTES.minLength)) return null;
  return {
    dn,
    minLength: Number(text(ATTRIBUTES.minLength)),
    history: Number(text(ATTRIBUTES.history)),
    maxAgeDays: intervalMs(text(ATTRIBUTES.maxAge)) / 86_400_000,
    lockoutThreshold: Number(text(ATTRIBUTES.threshold)),
    lockoutMinutes: intervalMs(text(ATTRIBUTES.duration)) / 60_000,
  };
}

/** The domain's policy, and each fine-grained one that is applied to someone. */
export async function readPolicies(
  service: ServiceAccount,
  domainDn: string,
): Promise<Measured<DirectoryPolicy[]>> {
  const dns = new Set([domainDn]);
  const applied = { filter: present('msDS-PSOApplied'), attributes: ['msDS-PSOApplied'] };
  for await (const rows of service.scan({ base: domainDn, scope: 'sub', ...applied })) {
    for (const dn of rows.flatMap((row) => row.texts('msDS-PSOApplied'))) dns.add(dn);
  }
  const policies: DirectoryPolicy[] = [];
  for (const dn of dns) {
    const policy = await readPolicy(service, dn);
    if (!policy)
      return { unmeasured: 'FAILED', diagnostic: `The service account cannot read ${dn}` };
    policies.push(policy);
  }
  return { value: policies };
}
