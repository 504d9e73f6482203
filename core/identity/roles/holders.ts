import { sql } from 'kysely';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import type { Role } from '../../platform/permissions/permissions.ts';
import { selectAccounts, type Account } from '../accounts/account.ts';
import { rolesInUse } from './working-roles.ts';

/** Whom to tell: those whose role covers the unit and who are under no hold, and their substitutes. */
export async function holdersOf(
  services: Services,
  role: Role,
  unitCode: string | null,
): Promise<Account[]> {
  const holders = await selectAccounts(services)
    .where(
      sql<boolean>`accounts.id in (select account_id from ${rolesInUse(services)} used
        where role = ${role} and (unit_code is null or ${unitCode} = any(units_under(unit_code))))`,
    )
    .execute();
  return holders.filter(({ status }) => status === 'ACTIVE' || status === 'LOCKED_OUT');
}

/** Those who stand in for any of `holders` in one role now. */
export function substitutesOf(
  services: Services,
  role: Role,
  holders: Account[],
): Promise<Account[]> {
  return selectAccounts(services)
    .where(
      sql<boolean>`accounts.id in (select account_id from ${rolesInUse(services)} used
        where role = ${role} and holder_id = any(${idsOf(holders)}) and holder_id <> account_id)`,
    )
    .execute();
}

/** Those who answer for a unit's contractors (Art. 17, sole paragraph). */
export async function registrarsOf(
  services: Services,
  unitCode: string | null,
): Promise<Account[]> {
  const registrars = await holdersOf(services, 'REGISTRAR', unitCode);
  return [...registrars, ...(await holdersOf(services, 'ADMINISTRATION', unitCode))];
}
