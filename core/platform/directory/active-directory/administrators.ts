import type { DirectorySettings } from '../directory.ts';
import type { Row } from '../ldap/row.ts';
import { isNamedPrivileged } from '../protection.ts';
import { ridOf } from './values.ts';

/**
 * The groups that can take over a domain, by the last part of their SID, since their names are
 * translated: Domain, Schema, Enterprise and Key Admins, Group Policy Creator Owners, and the
 * built-in Administrators and Account, Server, Print and Backup Operators.
 */
const ADMINISTRATIVE_RIDS = [512, 518, 519, 520, 526, 527, 544, 548, 549, 550, 551];

export function isPrivilegedGroup(settings: DirectorySettings, group: Row): boolean {
  const isAdministrative = ADMINISTRATIVE_RIDS.includes(Number(ridOf(group)));
  return (
    (isAdministrative && !!settings.privilegedGroups?.includes('administrators')) ||
    isNamedPrivileged(settings, group.dn)
  );
}
