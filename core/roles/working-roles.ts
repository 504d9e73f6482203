import { sql, type RawBuilder } from 'kysely';
import type { ScopedRole } from '../permissions/actor.ts';

/** A column for a query on `accounts`: the roles that each can use, with their scopes spelt out. */
export function workingRoles(): RawBuilder<ScopedRole[]> {
  return sql`array(
    select json_build_object('role', role, 'unitCode', unit_code, 'units', units_under(unit_code),
      'systems', case when role = 'OWNER' then
        array(select system_id from system_owners where account_id = assignment.account_id) end)
    from role_assignments assignment where account_id = accounts.id order by granted_at)`;
}
