import type { DirectorySettings } from './directory.ts';
import { DirectoryError } from './directory-error.ts';
import { dnKey } from './dn.ts';

/** Whether a `dnKey` is one of Guarita's own identities, or at or under a protected entry. */
export function protection({
  bindDn,
  auditor,
  protectedDns = [],
}: DirectorySettings): (key: string) => boolean {
  const keys = [bindDn, auditor?.dn ?? [], protectedDns].flat().map(dnKey);
  return (key) => keys.some((each) => key === each || key.endsWith(`,${each}`));
}

export function writeGuard(settings: DirectorySettings): (dn: string) => void {
  const isProtected = protection(settings);
  return (dn) => {
    if (isProtected(dnKey(dn))) throw new DirectoryError('PROTECTED', dn);
    if (settings.readOnly) throw new DirectoryError('READ_ONLY', dn);
  };
}

/** Whether the setting of privileged groups names this DN. */
export function isNamedPrivileged(
  { privilegedGroups = [] }: DirectorySettings,
  dn: string,
): boolean {
  return privilegedGroups.some((each) => dnKey(each) === dnKey(dn));
}
