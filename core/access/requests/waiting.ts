import { sql } from 'kysely';
import { rolesFallenToSecurity, type WaitingWork } from '../../identity/unattended/work.ts';
import type { Services } from '../../platform/context.ts';
import type { Role } from '../../platform/permissions/permissions.ts';

/** One row for each approval that is missing. */
export const waitingRequests: WaitingWork = {
  label: { pt: 'Pedido de acesso', en: 'Access request' },
  rows: ({ clock }) => sql`
    select request.id, array[approver], accounts.unit_code, system_id,
      array[account_id, requested_by, (decisions #>> '{0,by,id}')::uuid,
        (decisions #>> '{0,onBehalfOf,id}')::uuid],
      accounts.name || ', ' || systems.name, '/pedidos/' || request.id
    from access_requests request join accounts on accounts.id = account_id
      join systems on systems.id = system_id, unnest(awaiting) approver
    where state = 'PENDING' and lapses_at > ${clock.now()}`,
};

export function fallenOfRequests(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, Role[]>> {
  return rolesFallenToSecurity(services, waitingRequests, ids);
}
