import { sql } from 'kysely';
import { rolesFallenToSecurity, type WaitingWork } from '../../identity/unattended/work.ts';
import { PGR } from '../../identity/units/units.ts';
import type { Services } from '../../platform/context.ts';
import type { Role } from '../../platform/permissions/permissions.ts';

export const waitingTransfers: WaitingWork = {
  label: { pt: 'Transferência', en: 'Transfer' },
  rows: () => sql`
    select transfers.id,
      case when to_unit_code = ${PGR} then array['ADMINISTRATION', 'REGISTRAR']
        else array['REGISTRAR', 'ADMINISTRATION'] end,
      to_unit_code, null, array[account_id],
      accounts.name || ', ' || from_unit_code || ' → ' || to_unit_code, '/transferencias'
    from transfers join accounts on accounts.id = account_id where state = 'PENDING'`,
};

export function fallenOfTransfers(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, Role[]>> {
  return rolesFallenToSecurity(services, waitingTransfers, ids);
}
