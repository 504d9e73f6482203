import { sql, type RawBuilder } from 'kysely';
import type { Services } from '../../platform/context.ts';
import type { ScopedRole } from '../../platform/permissions/actor.ts';
import { statusAt } from '../accounts/account.ts';
import { TECHNICAL_KINDS } from '../accounts/kinds.ts';
import { stateAt } from '../substitutions/standing.ts';

/** A table of who (`account_id`) can use whose (`holder_id`) role now: their own, or as a substitute. */
export function rolesInUse({ clock }: Services): RawBuilder<unknown> {
  return sql`(
    select account_id, account_id holder_id, role, unit_code, granted_at since from role_assignments
    union all
    select substitute_id, holder_id, role, unit_code, named_at from substitutions
    where ended_at is null and ${stateAt(clock.now())} = 'ACTIVE')`;
}

/** A column for a query on `accounts`: the roles that each can use, with their scopes spelt out. */
export function workingRoles(services: Services): RawBuilder<ScopedRole[]> {
  return sql`array(
    select json_build_object('role', role, 'unitCode', unit_code, 'units', units_under(unit_code),
      'systems', case when role = 'OWNER' then
        array(select system_id from system_owners where account_id = used.holder_id) end,
      'onBehalfOf', (select json_build_object('id', id, 'login', login, 'name', name)
        from accounts holder where holder.id = used.holder_id and holder.id <> used.account_id))
    from ${rolesInUse(services)} used where account_id = accounts.id order by since, role)`;
}

/** The rows of `rolesInUse` whose user can sign in and has the second factor that opens the role. */
export function usableRoles(services: Services): RawBuilder<unknown> {
  return sql`(
    select used.* from ${rolesInUse(services)} used join accounts on accounts.id = used.account_id
    where ${statusAt(services.clock.now())} in ('ACTIVE', 'LOCKED_OUT')
      and accounts.kind <> all(${TECHNICAL_KINDS})
      and exists (select from second_factors where account_id = accounts.id and endorsed))`;
}
